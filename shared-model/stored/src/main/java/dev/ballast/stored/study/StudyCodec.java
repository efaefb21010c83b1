package dev.ballast.stored.study;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.ballast.domain.study.Study;
import dev.ballast.stored.StoredNames;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A resolved study as the content store holds it: {@code {"format": 2, "study": {...}}}. It is upgraded as it is read. */
public final class StudyCodec {
    private static final String FORMAT = "format", STUDY = "study";
    private static final FormatHistory HISTORY = FormatHistory.RELEASED;

    /** Every field must be there and be known. A default is an upgrade's to give, and a field that is skipped is a wrong figure. */
    static final ObjectMapper JSON = TypeIds.registeredWith(JsonMapper.builder())
            .annotationIntrospector(new StoredNames())
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    private StudyCodec() {}

    /** Equal studies give equal bytes, and so the same address. */
    public static byte[] encode(Study study) {
        try {
            FormatHistory.Numbered stored = HISTORY.oldest((ObjectNode) ExactJson.read(JSON.writeValueAsBytes(study)));
            return ExactJson.write(
                    JSON.createObjectNode().put(FORMAT, stored.format()).set(STUDY, stored.study()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads a study in any format so far.
     *
     * @throws NewerFormatException if it needs a later release
     */
    public static Study decode(byte[] json) {
        try {
            int format = formatOf(json);
            if (format > HISTORY.current()) {
                throw new NewerFormatException("format " + format);
            }
            return format == HISTORY.current()
                    ? JSON.readerFor(Study.class).at("/" + STUDY).readValue(json)
                    : JSON.readValue(upgraded(format, json), Study.class);
        } catch (InvalidTypeIdException e) {
            throw new NewerFormatException("the type " + e.getTypeId());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] upgraded(int format, byte[] json) {
        JsonNode stored = ExactJson.read(json);
        return ExactJson.write(HISTORY.upgraded(
                new FormatHistory.Numbered(format, (ObjectNode) (format == 1 ? stored : stored.path(STUDY)))));
    }

    /** The number comes first. Format 1 has none, and is the study itself. */
    private static int formatOf(byte[] json) throws IOException {
        try (JsonParser parser = JSON.createParser(json)) {
            parser.nextToken();
            return FORMAT.equals(parser.nextFieldName()) ? parser.nextIntValue(1) : 1;
        }
    }
}
