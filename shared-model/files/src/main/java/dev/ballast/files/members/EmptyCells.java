package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.members.Sex;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Asks whether an empty status or sex means "as above", as it does in a merged cell, before the study's is put in its place. */
final class EmptyCells {
    private EmptyCells() {}

    /** A study that has the key has listed every such column, so one question covers them all. */
    static void check(MemberTable source) {
        MemberLayout layout = source.layout();
        if (layout.fillDown().isPresent()) {
            return;
        }
        Predicate<String> usualStatus = code -> layout.status().isPresent()
                && layout.status().equals(layout.codes().status(code));
        Predicate<String> usualSex = code -> layout.femaleShare().isPresent()
                && layout.femaleShare().equals(layout.codes().sex(code).map(sex -> sex == Sex.FEMALE ? 1.0 : 0.0));
        List<Column> doubtful = Stream.concat(
                        source
                                .columns()
                                .get(MemberField.STATUS)
                                .filter(column -> isWrittenOnce(source, column, usualStatus, 0))
                                .stream(),
                        // In a short list, sexes may alternate by chance around one that is not known.
                        source
                                .columns()
                                .get(MemberField.SEX)
                                .filter(column -> isWrittenOnce(source, column, usualSex, 0.5))
                                .stream())
                .toList();
        if (!doubtful.isEmpty()) {
            throw source.ask(
                    "Cells of " + MemberTable.labels(doubtful)
                            + " are empty, as if each value held for the rows below it.",
                    List.of(
                            MemberTable.written(
                                    doubtful.stream()
                                            .map(column -> Answer.yaml(column.reference()))
                                            .collect(joining(", ", "fill_down: [", "]")),
                                    "listing each column in which an empty cell is the same as the one above"),
                            MemberTable.written(
                                    "fill_down: []",
                                    "if none is, and the study's status or female_share is for those rows")));
        }
    }

    /**
     * Written once for each run of rows, a column starts with a value and never has the same one in two rows running.
     *
     * @param isTheStudys whether the study would give an empty cell this value anyway
     * @param leastEmpty the share of the cells that must be empty
     */
    private static boolean isWrittenOnce(
            MemberTable source, Column column, Predicate<String> isTheStudys, double leastEmpty) {
        MemberColumns columns = source.columns();
        List<Row> members = source.table().rows().stream()
                .filter(row -> columns.filled(MemberField.TRANCHE, row).isEmpty()
                        || !Particulars.birth(columns, row).isEmpty())
                .toList();
        String above = "", last = "";
        int empty = 0;
        boolean matters = false;
        for (Row row : members) {
            String cell = column.text(row);
            if (cell.equals(above) && (last.isEmpty() || !cell.isEmpty())) {
                return false;
            }
            if (cell.isEmpty()) {
                empty++;
                matters = matters || !isTheStudys.test(last);
            } else {
                last = cell;
            }
            above = cell;
        }
        return matters && empty >= leastEmpty * members.size();
    }
}
