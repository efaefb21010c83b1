package dev.ballast.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the bytes of a text file into text, however it was saved. */
public final class Text {
    private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");

    /** Western text has no three accented letters in a row, and no pair that spells a letter in UTF-8. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[\\x80-\\xFF]{3}|[\\xC2-\\xC5][\\x80-\\xBF]");

    private Text() {}

    /** For a file whose words are shown again, as a study's names are. Refuses where the letters would be a guess. */
    public static String decodeWords(String file, byte[] bytes) {
        String text = decode(file, bytes);
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        Matcher doubtful = NOT_WESTERN.matcher(raw);
        if (wideEncoding(bytes).isEmpty() && utf8(bytes).isEmpty() && doubtful.find()) {
            throw new Place(file, (int) raw.substring(0, doubtful.end()).lines().count(), "")
                    .refuse("The file is not all UTF-8, so the letters here cannot be told.", "Save it as UTF-8.");
        }
        return text;
    }

    /** Reads UTF-8, UTF-16, UTF-32 or, failing those, Windows-1252. Every kind of line end becomes a line feed. */
    public static String decode(String file, byte[] bytes) {
        String text = wideEncoding(bytes)
                .map(charset -> new String(bytes, charset))
                .or(() -> utf8(bytes))
                .orElseGet(() -> new String(bytes, WINDOWS_WESTERN));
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

    private static Optional<String> utf8(byte[] bytes) {
        try {
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
    }
}
