package dev.ballast.system.platform;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a calculation made today departs from one that a release made. Figures and fields may be added. */
final class Differences {

    /** Another processor or JVM may differ in the last bits. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    /** Where amounts in the millions cancel exactly, those last bits are the whole figure: one is about 1e-9. */
    private static final double ZERO_BUT_FOR_ROUNDING = 1e-8;

    private static final Pattern MEASURE = Pattern.compile("(?<key>.*),(?<value>[^,]+),(?<error>[^,]*)");

    private Differences() {}

    /** Between two {@code measures.csv}. */
    static List<String> inMeasures(String released, String now) {
        return inJson(byMeasure(released), byMeasure(now));
    }

    /** Leaves out the fields with these names, at any depth. */
    static List<String> inJson(JsonNode released, JsonNode now, String... ignored) {
        return under("", released, now, Set.of(ignored)).toList();
    }

    private static Stream<String> under(String path, JsonNode released, JsonNode now, Set<String> ignored) {
        if (released.isObject() && now.isObject()) {
            return released.propertyStream()
                    .filter(field -> !ignored.contains(field.getKey()))
                    .flatMap(field ->
                            under(path + "/" + field.getKey(), field.getValue(), now.path(field.getKey()), ignored));
        }
        if (released.isArray() && now.isArray() && released.size() == now.size()) {
            return IntStream.range(0, released.size())
                    .boxed()
                    .flatMap(index -> under(path + "/" + index, released.get(index), now.get(index), ignored));
        }
        boolean close = released.isNumber() && now.isNumber() && agree(released.asDouble(), now.asDouble());
        return close || released.equals(now)
                ? Stream.empty()
                : Stream.of("%s was %.80s and is %.80s".formatted(path, released, now.isMissingNode() ? "gone" : now));
    }

    private static boolean agree(double released, double now) {
        return Math.abs(now - released) <= RELATIVE_TOLERANCE * Math.abs(released)
                || Math.max(Math.abs(released), Math.abs(now)) < ZERO_BUT_FOR_ROUNDING;
    }

    private static JsonNode byMeasure(String csv) {
        ObjectNode measures = JsonNodeFactory.instance.objectNode();
        csv.lines().skip(1).forEach(line -> {
            Matcher row = MEASURE.matcher(line);
            if (!row.matches()) {
                throw new IllegalArgumentException("This is not a row of measures.csv: " + line);
            }
            ObjectNode figure = measures.withArrayProperty(row.group("key")).addObject();
            figure.put("value", Double.parseDouble(row.group("value")));
            if (!row.group("error").isEmpty()) {
                figure.put("std_error", Double.parseDouble(row.group("error")));
            }
        });
        return measures;
    }
}
