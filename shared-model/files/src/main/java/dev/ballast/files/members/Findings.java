package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** The lines of one file at which each kind of finding was made. */
final class Findings {
    private static final int MOST_LISTED = 40;

    private final Map<Finding, SortedSet<Integer>> lines = new EnumMap<>(Finding.class);

    void note(Finding finding, int line) {
        lines.computeIfAbsent(finding, unused -> new TreeSet<>()).add(line);
    }

    void noteIf(boolean found, Finding finding, int line) {
        if (found) {
            note(finding, line);
        }
    }

    /** What was found and where, if it was. */
    Optional<String> sentence(Finding finding) {
        return Optional.ofNullable(lines.get(finding)).map(found -> finding.words() + ": " + listing(found) + ".");
    }

    boolean has(Finding finding, int line) {
        return lines.containsKey(finding) && lines.get(finding).contains(line);
    }

    List<String> sentences() {
        return lines.keySet().stream()
                .flatMap(finding -> sentence(finding).stream())
                .toList();
    }

    /** Such as "5 rows, at lines 3, 7-9, 12". */
    static String listing(SortedSet<Integer> lines) {
        List<String> runs = new ArrayList<>();
        for (int line : lines) {
            if (!lines.contains(line - 1)) {
                int last = line;
                while (lines.contains(last + 1)) {
                    last++;
                }
                runs.add(last == line ? Integer.toString(line) : line + "-" + last);
            }
        }
        return lines.size() == 1
                ? "line " + runs.get(0)
                : Decimals.grouped(lines.size()) + " rows, at lines "
                        + runs.stream().limit(MOST_LISTED).collect(joining(", "))
                        + (runs.size() > MOST_LISTED ? " and more" : "");
    }
}
