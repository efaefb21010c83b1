package dev.ballast.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** Turns the bytes of a text file into text, however it was saved. */
public final class Text {
    private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");

    private Text() {}

    /** Reads UTF-8, UTF-16, UTF-32 or, failing those, Windows-1252. Every kind of line end becomes a line feed. */
    public static String decode(String file, byte[] bytes) {
        String text =
                wideEncoding(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
        text = text.replace("\uFEFF", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        int end = text.length();
        // Old programs pad a file with zeros, or end it with Ctrl-Z.
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1A)) {
            end--;
        }
        text = text.substring(0, end);
        if (text.indexOf(0) >= 0) {
            throw Place.of(file).refuse("This is not a text file.", "Save it as text; for a spreadsheet, as CSV.");
        }
        return text;
    }

    /** Known by a byte-order mark, or by the zero bytes that pad a Latin letter. */
    private static Optional<Charset> wideEncoding(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.matches("..00..00")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("feff") || start.matches("00..00..")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private static String narrow(byte[] bytes) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, WINDOWS_WESTERN);
        }
    }
}
