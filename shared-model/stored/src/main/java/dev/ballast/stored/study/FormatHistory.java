package dev.ballast.stored.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The chain of upgrades from the first stored format to the current one.
 *
 * @param steps those that lead to format 2, then those that lead to format 3, and so on
 */
record FormatHistory(List<List<Upgrade>> steps) {
    /** A released step is never edited. */
    static final FormatHistory RELEASED = new FormatHistory(List.of(
            FormatTwo.UPGRADES,
            List.of(new NewField("provenance.warnings", "[]"), new NewField("provenance.dismissed", "[]")),
            FormatFour.UPGRADES));

    record Numbered(int format, ObjectNode study) {}

    int current() {
        return steps.size() + 1;
    }

    /** Changes the study in place. */
    ObjectNode upgraded(Numbered stored) {
        for (List<Upgrade> step : steps.subList(stored.format() - 1, steps.size())) {
            for (Upgrade upgrade : step) {
                withVariations(stored.study()).forEach(upgrade::apply);
            }
        }
        return stored.study();
    }

    /**
     * The oldest format that holds all of a study. One that uses nothing new thus keeps its bytes and its id from release to
     * release, and replicas that have yet to be upgraded can run it.
     */
    Numbered oldest(ObjectNode study) {
        Numbered oldest = new Numbered(current(), study);
        while (oldest.format() > 1) {
            ObjectNode earlier = oldest.study().deepCopy();
            if (!undo(steps.get(oldest.format() - 2), earlier)) {
                break;
            }
            oldest = new Numbered(oldest.format() - 1, earlier);
        }
        return oldest;
    }

    private static boolean undo(List<Upgrade> step, ObjectNode study) {
        return IntStream.iterate(step.size() - 1, i -> i >= 0, i -> i - 1)
                .allMatch(i -> withVariations(study).stream().allMatch(step.get(i)::undo));
    }

    /** Format 1 has the variations at the top. */
    private static List<ObjectNode> withVariations(ObjectNode study) {
        JsonNode variations = (study.has("workflow") ? study.path("workflow") : study).path("variations");
        return Stream.concat(Stream.of(study), variations.valueStream().map(ObjectNode.class::cast))
                .toList();
    }
}
