package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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

    List<String> sentences() {
        return lines.entrySet().stream()
                .map(found -> found.getKey().words() + ": " + listing(found.getValue()) + ".")
                .toList();
    }

    /** Such as "5 rows, at lines 3, 7-9, 12". */
    private static String listing(SortedSet<Integer> lines) {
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
