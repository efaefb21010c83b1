package dev.ballast.stored;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Every path in the JSON of a type, with what is found there. No line names a Java class, so only a change of format changes one. */
public final class StoredLayout {
    private final ObjectMapper json;
    private final Map<Class<?>, String> typeIds;
    private final Map<Class<?>, String> firstSeen = new HashMap<>();
    private final List<String> lines = new ArrayList<>();

    private StoredLayout(ObjectMapper json, Map<Class<?>, String> typeIds) {
        this.json = json;
        this.typeIds = typeIds;
    }

    public static List<String> of(ObjectMapper json, Map<Class<?>, String> typeIds, Class<?> root) {
        StoredLayout layout = new StoredLayout(json, typeIds);
        layout.describe("$", json.constructType(root));
        return layout.lines;
    }

    /** The lines of a pinned file. Today's are left in {@code target}, to be copied when a new format is pinned. */
    public static List<String> pinned(String name, List<String> today) throws IOException {
        Files.write(Path.of("target", name), today);
        return Files.readAllLines(Path.of("src/test/resources/layouts", name));
    }

    private void describe(String path, JavaType type) {
        Class<?> raw = type.getRawClass();
        if (type.isContainerType()) {
            if (type.isMapLikeType()) {
                describe(path + "{key}", type.getKeyType());
            }
            describe(path + (type.isMapLikeType() ? "{}" : "[]"), type.getContentType());
        } else if (!raw.isRecord() && !raw.isEnum() && !raw.isSealed()) {
            lines.add(path + " " + raw.getSimpleName().toLowerCase(Locale.ROOT));
        } else if (firstSeen.putIfAbsent(raw, path) != null) {
            lines.add(path + " as " + firstSeen.get(raw));
        } else if (raw.isEnum()) {
            Stream.of(raw.getEnumConstants())
                    .map(value -> path + " = " + json.valueToTree(value))
                    .sorted()
                    .forEach(lines::add);
        } else if (raw.isSealed()) {
            Stream.of(raw.getPermittedSubclasses())
                    .sorted(Comparator.comparing(typeIds::get))
                    .forEach(kind -> describe("<" + typeIds.get(kind) + ">", json.constructType(kind)));
            lines.add(path + " by its type");
        } else {
            json.getSerializationConfig().introspect(type).findProperties().stream()
                    .sorted(Comparator.comparing(BeanPropertyDefinition::getName))
                    .forEach(field -> describe(path + "." + field.getName(), field.getPrimaryType()));
        }
    }
}
