package dev.ballast.standalone.cli;

import dev.ballast.files.Place;
import dev.ballast.files.yaml.Node;
import dev.ballast.files.yaml.YamlParser;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Options gathered as the keys that a study would have, so that one reader serves both. */
final class OptionKeys {
    private final Place place;
    private final Map<String, Node> keys = new LinkedHashMap<>();

    OptionKeys(String option) {
        place = Place.of(option);
    }

    /** From an option whose value is that of one key, or else is several keys in braces. */
    static OptionKeys of(String option, String key, String value) {
        OptionKeys found = new OptionKeys(option);
        if (value.startsWith("{")) {
            found.keys.putAll(
                    YamlParser.parseValue(found.place, value).asMapping().entries());
            return found;
        }
        return found.put(key, option, value);
    }

    /** From the option of the same name, if it was given. */
    OptionKeys put(String key, @Nullable String value) {
        return put(key, "--" + key.replace('_', '-'), value);
    }

    OptionKeys put(String key, String option, @Nullable String value) {
        return value == null ? this : with(key, new Node.Scalar(Place.of(option), value));
    }

    OptionKeys with(String key, Node value) {
        keys.put(key, value);
        return this;
    }

    Node.Mapping node() {
        return new Node.Mapping(place, keys);
    }
}
