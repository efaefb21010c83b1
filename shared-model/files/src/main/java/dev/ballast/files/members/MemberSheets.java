package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses which of a file's tables hold the members, and accounts for those that no entry of the study reads. */
public final class MemberSheets {
    private final Map<String, Table> unread = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();

    /** The only table of members, or all of them if each is named for a status of its own. */
    public List<Table> choose(String file, List<Table> tables, MemberLayout layout) {
        List<Table> members =
                tables.stream().filter(table -> holdsMembers(table, layout)).toList();
        if (members.isEmpty()) {
            return List.of(Caption.choose(file, tables, Table::caption, ""));
        }
        long statuses = members.stream()
                .flatMap(table -> layout.codes().statusNamed(table.caption().name()).stream())
                .distinct()
                .count();
        if (members.size() > 1 && statuses < members.size()) {
            requireNoneOfExits(file, members);
            List<String> unnamed = members.stream()
                    .map(table -> table.caption().name())
                    .filter(name -> layout.codes().statusNamed(name).isEmpty())
                    .toList();
            List<Answer> answers = new ArrayList<>();
            members.stream()
                    .limit(12)
                    .forEach(table ->
                            answers.add(Answer.of("sheet", table.caption().name(), "if it alone holds every member")));
            if (statuses > 1 && statuses + unnamed.size() == members.size()) {
                answers.add(Answer.ignoring(unnamed, "if the sheets that are named for a status hold every member"));
            }
            throw members.get(0)
                    .ask(
                            Place.of(file),
                            members.size()
                                    + " tables look like members, and their names do not give each a status of its own."
                                    + " If no member is in two of them, value them all with "
                                    + listing(members, layout.codes())
                                    + ", with a status for any that has no such column.",
                            answers);
        }
        tables.stream().filter(table -> !members.contains(table)).forEach(table -> unread.put(key(table), table));
        return members;
    }

    private static void requireNoneOfExits(String file, List<Table> members) {
        List<String> gone = members.stream()
                .map(table -> table.caption().name())
                .filter(name -> {
                    Label label = Label.of(name);
                    return NoteTopic.EXIT.isIn(label) && !NoteTopic.OMISSION.isIn(label) && !label.has(Label.SPOUSE);
                })
                .toList();
        if (!gone.isEmpty() && gone.size() < members.size()) {
            throw members.get(0)
                    .ask(
                            Place.of(file),
                            members.size() + " tables look like members, and by name these are of deaths or exits: "
                                    + gone.stream().map(Wording::quote).collect(joining(", "))
                                    + ". If any of those people is still owed a pension, move their row to another table.",
                            List.of(Answer.ignoring(gone, "if nobody there is owed anything")));
        }
    }

    /** Notes that some of a file's tables are read. Another entry may yet read the rest. */
    public void reading(List<Table> chosen, List<Table> tables, MemberLayout layout) {
        chosen.forEach(table -> read.add(key(table)));
        tables.stream()
                .filter(table -> !chosen.contains(table) && holdsMembers(table, layout))
                .forEach(table -> unread.put(key(table), table));
    }

    public void warnOfUnread(Notes notes) {
        unread.forEach((key, table) -> {
            if (!read.contains(key)) {
                notes.warn(
                        "unused_table",
                        Place.of(table.file()),
                        "The table " + Wording.quote(table.caption().name()) + ", of "
                                + Decimals.grouped(table.rows().size()) + " rows, is not valued.",
                        "If it holds more members, list the file again with that sheet. If not, add "
                                + table.written(
                                        Answer.ignoring(List.of(table.caption().name()), "")));
            }
        });
    }

    /** An entry for each table, as a study would have them. */
    static String listing(List<Table> tables, Codes codes) {
        return tables.stream()
                .map(table -> "{ file: " + Answer.yaml(table.file().replaceFirst(", sheet \".*", "")) + ", sheet: "
                        + Answer.yaml(table.caption().name())
                        + codes.statusNamed(table.caption().name())
                                .map(status -> ", status: " + status.key())
                                .orElse("")
                        + " }")
                .collect(joining(", ", "members: [", "]"));
    }

    private static String key(Table table) {
        return table.file() + "\n" + table.caption().name();
    }

    /** By its columns, or by its name. A table by age alone is more likely to be of rates. */
    private static boolean holdsMembers(Table table, MemberLayout layout) {
        Predicate<MemberField> has = field -> table.findFirst(field.names()).isPresent()
                || layout.columns().getOrDefault(field.key(), List.of()).stream()
                        .anyMatch(reference -> MemberTable.has(table, reference.asText()));
        boolean amounts = has.test(MemberField.PENSION)
                || table.columns().stream()
                        .map(Label::of)
                        .anyMatch(label -> label.has(Label.PENSION) || label.has(Label.SALARY));
        return has.test(MemberField.DATE_OF_BIRTH)
                || (has.test(MemberField.ID) && (amounts || has.test(MemberField.DATE_OF_DEATH)))
                || (has.test(MemberField.AGE)
                        && amounts
                        && Stream.of(MemberField.SEX, MemberField.COUNT, MemberField.STATUS, MemberField.PENSION)
                                .anyMatch(has))
                || layout.codes().statusNamed(table.caption().name()).isPresent();
    }
}
