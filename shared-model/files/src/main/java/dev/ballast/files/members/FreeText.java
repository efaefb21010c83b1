package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.members.Status;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of remarks or names says of its rows, in words that Ballast cannot act on. */
final class FreeText {
    private static final Pattern REMARKS = Label.anyOf("remarks?|comments?|notes?|description");
    private static final Pattern NAMES = Label.anyOf("(sur|last|full)?names?");
    private static final Pattern OF_ANOTHER = Label.anyOf(Label.SPOUSE.pattern() + "|members?|late|father|mother");

    private final Column column;
    private final Map<NoteTopic, SortedSet<Integer>> lines = new EnumMap<>(NoteTopic.class);

    FreeText(MemberTable source, ValuedRows valuedRows, Column column) {
        this.column = column;
        Label heading = Label.of(column);
        if (heading.has(REMARKS)) {
            boolean periodIsSettled = UnreadRemarks.periodIsSettled(source);
            for (Status status : Status.values()) {
                valuedRows
                        .valued(status)
                        .filter(row -> !column.text(row).isEmpty())
                        .forEach(row -> {
                            Label remark = Label.of(column.text(row));
                            // Every dependant's pension follows somebody's death.
                            boolean bereaved = status == Status.DEPENDANT && remark.has(OF_ANOTHER);
                            Stream.of(NoteTopic.values())
                                    .filter(topic -> !(topic == NoteTopic.PERIOD && periodIsSettled)
                                            && !(topic == NoteTopic.EXIT && bereaved))
                                    .filter(topic -> topic.isIn(remark))
                                    .forEach(topic -> note(topic, row));
                        });
            }
        } else if (heading.has(NAMES)) {
            // Only what follows a name, since Death and Rip are names too.
            valuedRows.valued().forEach(row -> {
                String cell = column.text(row);
                int space = cell.indexOf(' ');
                if (space > 0 && NoteTopic.EXIT.isIn(Label.of(cell.substring(space)))) {
                    note(NoteTopic.EXIT, row);
                }
            });
        }
    }

    boolean speaksOfAnExit(Row row) {
        return lines.containsKey(NoteTopic.EXIT) && lines.get(NoteTopic.EXIT).contains(row.line());
    }

    void warn(MemberTable source) {
        if (!lines.isEmpty()) {
            source.warn(
                    UnreadRemarks.CODE,
                    column.label() + " is not used, and speaks of "
                            + lines.entrySet().stream()
                                    .map(topic -> topic.getKey().words() + " in " + Findings.listing(topic.getValue()))
                                    .collect(joining("; and of "))
                            + ".",
                    "Correct those rows' amounts or statuses. If each is right as it stands, add "
                            + source.table().written(MemberTable.ignoring(List.of(column), "")));
        }
    }

    private void note(NoteTopic topic, Row row) {
        lines.computeIfAbsent(topic, unused -> new TreeSet<>()).add(row.line());
    }
}
