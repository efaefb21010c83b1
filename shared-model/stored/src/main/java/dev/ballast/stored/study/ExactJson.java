package dev.ballast.stored.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * JSON as a tree in which each decimal keeps the digits that it was written with, so that an upgrade changes neither a double's
 * last bit nor an amount's scale. A list of decimals is one leaf: imported scenarios have millions.
 */
final class ExactJson {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final byte[] source;
    private final JsonParser parser;

    private ExactJson(byte[] source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    static JsonNode read(byte[] json) {
        try (JsonParser parser = JSON.createParser(json)) {
            parser.nextToken();
            return new ExactJson(json, parser).value();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] write(JsonNode tree) {
        try {
            return JSON.writeValueAsBytes(tree);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonNode value() throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object();
            case START_ARRAY -> array();
            case VALUE_NUMBER_FLOAT -> asWritten(parser.getText());
            default -> JSON.readTree(parser);
        };
    }

    private JsonNode object() throws IOException {
        ObjectNode object = JSON.createObjectNode();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            object.set(name, value());
        }
        return object;
    }

    private JsonNode array() throws IOException {
        int start = offset();
        JsonToken token = parser.nextToken();
        if (token == JsonToken.VALUE_NUMBER_FLOAT) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                parser.skipChildren();
            }
            return asWritten(new String(source, start, offset() + 1 - start, UTF_8));
        }
        ArrayNode array = JSON.createArrayNode();
        for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            array.add(value());
        }
        return array;
    }

    private int offset() {
        return (int) parser.currentTokenLocation().getByteOffset();
    }

    private static JsonNode asWritten(String text) {
        return JSON.getNodeFactory().rawValueNode(new RawValue(text));
    }
}
