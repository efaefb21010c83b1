package dev.ballast.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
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
        if (wideEncoding(bytes).isEmpty() && !isUtf8(bytes) && doubtful.find()) {
            throw new Place(file, (int) raw.substring(0, doubtful.end()).lines().count(), "")
                    .refuse("The file is not all UTF-8, so the letters here cannot be told.", "Save it as UTF-8.");
        }
        return text;
    }

    /** The whole of what {@link #reader} gives. */
    public static String decode(String file, byte[] bytes) {
        StringWriter text = new StringWriter(bytes.length);
        try (Reader reader = reader(file, bytes)) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /**
     * Reads UTF-8, UTF-16, UTF-32 or, failing those, Windows-1252, a little at a time. Every kind of line end becomes a
     * line feed.
     */
    public static Reader reader(String file, byte[] bytes) {
        Charset charset = wideEncoding(bytes).orElseGet(() -> isUtf8(bytes) ? UTF_8 : WINDOWS_WESTERN);
        return new TidyReader(file, new InputStreamReader(new ByteArrayInputStream(bytes), charset));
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

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(rest, discarded.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
