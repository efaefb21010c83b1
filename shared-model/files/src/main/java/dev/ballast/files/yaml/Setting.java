package dev.ballast.files.yaml;

import dev.ballast.domain.study.Limits;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import java.util.List;

/** A value given outside the study file, as {@code economy.parameters.DMU=0.02}. */
public final class Setting {
    private static final String SOURCE = "--set";

    private Setting() {}

    /** The value is YAML, so it can be a list or a mapping. An empty one removes the key. */
    public static Node apply(String setting, Node document) {
        String[] parts = setting.split("=", 2);
        String path = parts[0].strip();
        Place place = new Place(SOURCE, 0, Wording.printable(path));
        if (parts.length < 2 || !isPath(path)) {
            throw place.refuse("This is not a setting.", "Write it as PATH=VALUE, such as simulation.seed=2.");
        }
        return set(document, keys(path), YamlParser.parseValue(place, parts[1]), place);
    }

    /** With a value that is part of a document already. */
    public static Node apply(String path, Node value, Node document) {
        if (!isPath(path)) {
            throw value.place().refuse("This is not a path.", "Join keys with single full stops.");
        }
        return set(document, keys(path), value, value.place());
    }

    private static boolean isPath(String path) {
        return !keys(path).contains("") && keys(path).size() <= Limits.YAML_DEPTH;
    }

    private static List<String> keys(String path) {
        return List.of(path.split("\\.", -1));
    }

    private static Node set(Node parent, List<String> keys, Node value, Place place) {
        if (keys.isEmpty()) {
            return value;
        }
        if (!(parent instanceof Node.Mapping || parent.isEmpty())) {
            throw place.refuse(
                    parent.place().field() + " has no keys to set.",
                    "Set it whole, as in " + parent.place().field() + "=VALUE.");
        }
        Node.Mapping mapping = parent.asMapping();
        String key = keys.get(0);
        if (keys.size() == 1 && value.isEmpty()) {
            if (mapping.get(key).isEmpty()) {
                throw place.refuse("An empty value removes a key, and the study has no such key.", "Give a value.");
            }
            return mapping.without(key);
        }
        Node child = mapping.get(key).orElse(new Node.Scalar(place, ""));
        return mapping.with(key, set(child, keys.subList(1, keys.size()), value, place));
    }
}
