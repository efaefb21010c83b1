package dev.ballast.events;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Study;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * A resolved study as the content store holds it, and as every service reads it back.
 *
 * <p>The JSON mirrors the domain's records, so the names of those records and of their components are a stored format.
 */
public final class StudyCodec {
    private static final ObjectMapper JSON =
            mapper(Economy.class, Scheme.class, Opening.class, Contributions.class, Investment.class);

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
    private interface NamedByType {}

    private StudyCodec() {}

    /** Equal studies give equal bytes, and so the same address. */
    public static byte[] encode(Study study) {
        try {
            return JSON.writeValueAsBytes(study);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Study decode(byte[] json) {
        try {
            return JSON.readValue(json, Study.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectMapper mapper(Class<?>... sealedTypes) {
        JsonMapper.Builder builder = JsonMapper.builder()
                .addModule(new JavaTimeModule())
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER);
        for (Class<?> type : sealedTypes) {
            builder.addMixIn(type, NamedByType.class).registerSubtypes(type.getPermittedSubclasses());
        }
        return builder.build();
    }
}
