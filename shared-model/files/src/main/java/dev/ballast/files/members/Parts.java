package dev.ballast.files.members;

import dev.ballast.domain.Decimals;
import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.UnusedColumns;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers the rows of each member, where a file has a row for each tranche. */
final class Parts {
    private static final int MOST_KINDS = 12;

    private final MemberTable source;
    private final ValuedRows valuedRows;
    private final List<Row> rows;
    /** By a row's index, the next with the same id and status, or 0. */
    private final int[] next;

    private final BitSet later = new BitSet();
    private final boolean joined;

    Parts(MemberTable source, ValuedRows valuedRows) {
        this.source = source;
        this.valuedRows = valuedRows;
        rows = source.table().rows();
        next = new int[rows.size()];
        Optional<Column> tranches = source.columns().get(MemberField.TRANCHE);
        Optional<Boolean> stated = source.layout().idsAreParts();
        joined = stated.orElse(tranches.isPresent());
        source.columns().get(MemberField.ID).ifPresent(this::link);
        if (source.columns().get(MemberField.ID).isEmpty() && joined) {
            requireNoParts();
        }
        if (joined) {
            Problems.readAll(divisible(), this::requireDivided);
        } else if (stated.isEmpty() && !later.isEmpty()) {
            requireNotTranches();
        }
    }

    /** The rows of the member who starts at this one: none if it carries on an earlier row. */
    List<Row> startingAt(int index) {
        if (!joined || (next[index] == 0 && !later.get(index))) {
            return List.of(rows.get(index));
        }
        return later.get(index) ? List.of() : chain(index);
    }

    /** The first of a member's rows with a cell in the column. Any others must agree with it. */
    static Row agreed(List<Row> parts, Column column) {
        Row first = parts.get(0);
        for (Row row : parts) {
            if (LenientCells.isNothing(column.text(first)) && !column.text(row).isEmpty()) {
                first = row;
            } else if (!LenientCells.isNothing(column.text(row))
                    && !column.text(row).equalsIgnoreCase(column.text(first))) {
                throw column.place(row)
                        .refuse(
                                "This differs from line " + first.line()
                                        + ", which has the same id, and a member can have only one.",
                                "Make them agree, or give the rows different ids if they are separate records.");
            }
        }
        return first;
    }

    private List<Row> chain(int index) {
        List<Row> chain = new ArrayList<>(List.of(rows.get(index)));
        for (int at = next[index]; at != 0; at = next[at]) {
            chain.add(rows.get(at));
        }
        return chain;
    }

    private Stream<List<Row>> chains() {
        return IntStream.range(0, next.length)
                .filter(index -> next[index] != 0 && !later.get(index))
                .mapToObj(this::chain);
    }

    private void link(Column ids) {
        Map<String, Integer> last = new HashMap<>();
        String id = "";
        for (int index = 0; index < next.length; index++) {
            Row row = rows.get(index);
            id = valuedRows.carriesOn(index) ? id : ids.text(row);
            Integer before = valuedRows.at(index) == null || id.isEmpty() ? null : last.put(id, index);
            if (before == null) {
                continue;
            }
            Row earlier = rows.get(before);
            boolean sameStatus = valuedRows.at(before) == valuedRows.at(index);
            if (sameStatus) {
                next[before] = index;
                later.set(index);
            }
            if (!joined
                    || !sameStatus
                    || source.columns()
                            .get(MemberField.TRANCHE)
                            .filter(column -> column.text(row).equals(column.text(earlier)))
                            .isPresent()) {
                source.findings().note(Finding.REPEATED_ID, earlier.line());
                source.findings().note(Finding.REPEATED_ID, row.line());
            }
        }
    }

    /** Without ids, a member who has several rows cannot be told from several members. */
    private void requireNoParts() {
        Column tranches = source.columns().get(MemberField.TRANCHE).orElse(null);
        Map<String, String> seen = new HashMap<>();
        if (tranches == null
                || valuedRows
                        .valued()
                        .anyMatch(row -> !seen.computeIfAbsent(person(row), unused -> tranches.text(row))
                                .equals(tranches.text(row)))) {
            throw source.ask(
                    "Members may have a row for each tranche, and no column is recognised as the id that would join them. Name it under columns, as id.",
                    List.of(Answer.of("repeated_ids", "separate", "if nobody has more than one row")));
        }
    }

    private String person(Row row) {
        return Particulars.birth(source.columns(), row) + " "
                + source.columns()
                        .get(MemberField.SEX)
                        .map(column -> column.text(row))
                        .orElse("");
    }

    /** The columns that are added up over a member's rows, unless the study has vouched for them. */
    private List<Column> divisible() {
        return Stream.concat(
                        source.columns().pensionColumns().stream(),
                        Stream.of(MemberField.SERVICE, MemberField.SPOUSE_PENSION, MemberField.CONTRIBUTIONS)
                                .flatMap(field -> source.columns().all(field).stream()))
                .filter(unused -> source.layout().idsAreParts().isEmpty())
                .toList();
    }

    private Column requireDivided(Column column) {
        Predicate<List<Row>> filled = chain -> LenientCells.amount(column, chain.get(0)) != 0;
        if (chains().anyMatch(filled) && chains().filter(filled).allMatch(chain -> !differs(column, chain))) {
            throw source.ask(
                    column.label()
                            + " is the same in all of each member's rows, so it may be their total. If so, divide it between the rows.",
                    List.of(Answer.of(
                            "repeated_ids", "one_member", "if every amount is its own row's, and they add up")));
        }
        return column;
    }

    private static boolean differs(Column column, List<Row> chain) {
        return chain.stream().anyMatch(row -> !column.text(row).equals(column.text(chain.get(0))));
    }

    /** A stray repeat is only reported. One person's rows are a pattern if they are common, or if a column of codes tells them apart. */
    private void requireNotTranches() {
        Predicate<List<Row>> onePerson =
                chain -> chain.stream().map(this::person).distinct().count() == 1;
        long repeated = chains().filter(onePerson).mapToLong(List::size).sum();
        List<Column> markers = source.columns().unused().stream()
                .filter(column -> repeated > 0
                        && !UnusedColumns.isHarmless(column)
                        && LenientCells.kinds(column, valuedRows.valued()).size() <= MOST_KINDS)
                .filter(column -> chains().filter(onePerson).allMatch(chain -> differs(column, chain)))
                .toList();
        boolean common = 2 * repeated > valuedRows.valued().count();
        if (!common && (markers.isEmpty() || repeated <= 2)) {
            return;
        }
        List<Answer> answers = new ArrayList<>();
        for (Column column : markers) {
            Optional<String> date = latestDate(column);
            answers.add(
                    date.isPresent()
                            ? Answer.mapping(
                                    "where",
                                    Map.of(column.reference(), date.get()),
                                    "if the other rows are the same members at other dates")
                            : source.naming(MemberField.TRANCHE, column, "if it gives each row's tranche"));
        }
        if (source.trancheNames().size() == 1 && markers.isEmpty()) {
            answers.add(Answer.of("repeated_ids", "one_member", "if a member's rows add up, with one salary"));
        }
        answers.add(Answer.of("repeated_ids", "separate", "if each row is a further pension, with its own salary"));
        throw source.ask(
                Decimals.grouped(repeated)
                        + " rows share an id and a birth with another, as if there were a row for each tranche."
                        + " If they are copies, remove them.",
                answers);
    }

    /** The last up to the valuation date, as it is written, if the column holds only dates or years. */
    private Optional<String> latestDate(Column column) {
        LocalDate valuationDate = source.context().valuationDate();
        Function<String, Optional<LocalDate>> date = cell ->
                LenientCells.dates(cell.matches("(19|20)\\d\\d") ? cell + "-01-01" : cell, valuationDate.getYear())
                        .stream()
                        .findFirst();
        List<String> kinds = LenientCells.kinds(column, valuedRows.valued());
        return kinds.stream().allMatch(cell -> date.apply(cell).isPresent())
                ? kinds.stream()
                        .max(Comparator.comparing(cell -> date.apply(cell)
                                .filter(day -> !day.isAfter(valuationDate))
                                .orElse(LocalDate.MIN)))
                : Optional.empty();
    }
}
