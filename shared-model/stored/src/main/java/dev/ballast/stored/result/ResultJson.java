package dev.ballast.stored.result;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.ballast.domain.result.Result;
import dev.ballast.stored.StoredNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;

/** {@code result.json}: the whole result, to full precision. */
public final class ResultJson {
    public static final String FILE_NAME = "result.json";

    /** Keys that it does not know are passed over, since a later format only adds. */
    static final ObjectMapper JSON = JsonMapper.builder()
            .annotationIntrospector(new StoredNames())
            .addModule(new JavaTimeModule())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            // The JDK's own digits for a double changed in version 19.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            // A list that an earlier format lacks is empty.
            .withConfigOverride(
                    List.class, lists -> lists.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            // Money is text, so that no reader takes it through a float.
            .withConfigOverride(
                    BigDecimal.class, money -> money.setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.STRING)))
            .build();

    private ResultJson() {}

    public static byte[] write(Result result) {
        try {
            return JSON.writeValueAsBytes(ResultDocument.of(result));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Result read(byte[] json) {
        try {
            return JSON.readValue(json, ResultDocument.class).toResult();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
