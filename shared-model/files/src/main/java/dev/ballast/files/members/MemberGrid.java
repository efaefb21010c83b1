package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.Decimals;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Band;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Head counts by age and service, long or wide, with average salaries laid out in either way in another table. */
public final class MemberGrid {
    private record Key(double age, double service) {}

    private record Cell(Column column, Row row, Band age, Band service) {
        Key key() {
            return new Key(age.middle(), service.middle());
        }
    }

    private MemberGrid() {}

    /** Whether the table has a row for each age and a column for each length of service. */
    public static boolean isWide(Table table) {
        return isWide(GridHalf.of(table, Map.of()));
    }

    static boolean isWide(GridHalf half) {
        List<Column> columns = serviceColumns(half);
        return columns.size() > 1
                && columns.stream().allMatch(column -> Band.parse(column.name()).isPresent());
    }

    /** Joins the two into a table with a row for each cell that has members. */
    public static Table join(GridHalf counts, GridHalf salaries, MemberLayout layout) {
        if (layout.amountsAreTotals().isEmpty() && Label.of(salaries.label()).has(GroupAmounts.FOR_ALL)) {
            throw salaries.table()
                    .ask(
                            salaries.table().headerPlace(),
                            Wording.quote(salaries.label()) + " looks like the total for a cell's members.",
                            GroupAmounts.EACH_OR_TOTAL);
        }
        Map<Key, Cell> pay = new HashMap<>();
        Problems.readAll(cells(salaries, MemberField.SALARY), cell -> {
            if (pay.put(cell.key(), cell) != null) {
                throw cell.column()
                        .place(cell.row())
                        .refuse("This age and service have a salary already.", "Give one for each.");
            }
            return cell;
        });
        List<Cell> occupied = Problems.readAll(
                        cells(counts, MemberField.COUNT),
                        cell -> Optional.of(cell).filter(each -> each.column().nonNegative(each.row()) > 0))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        List<Row> rows = Problems.readAll(occupied, cell -> {
            Cell salary = Optional.ofNullable(pay.get(cell.key()))
                    .orElseThrow(() -> cell.column()
                            .place(cell.row())
                            .refuse(
                                    salaries.table().file() + " has no salary for this age and service.",
                                    "Give both tables the same ages and service."));
            return new Row(
                    cell.row().line(),
                    List.of(
                            written(cell.age()),
                            written(cell.service()),
                            Decimals.plain(cell.column().number(cell.row())),
                            Decimals.plain(salary.column().nonNegative(salary.row()))));
        });
        Set<Integer> read = Stream.of(counts, salaries)
                .filter(half -> half.table().file().equals(counts.table().file()))
                .flatMap(half -> half.table().rows().stream())
                .map(Row::line)
                .collect(toSet());
        return counts.table()
                .havingRead(read)
                .derived(List.of("age", "service", "count", salaryHeading(salaries)), rows);
    }

    /** A band keeps its ends, so that a cell is refused only if nobody could be in it. */
    private static String written(Band band) {
        return band.first() == band.last() ? Integer.toString(band.first()) : band.first() + "-" + band.last();
    }

    /** Carries over whatever the salaries' own headings and titles say of their period and scale. */
    private static String salaryHeading(GridHalf salaries) {
        String words = Stream.of(
                        salaries.table().remarks().stream(),
                        Stream.of(salaries.label()),
                        salaries.columns().stream()
                                .map(column -> column.heading().text()))
                .flatMap(texts -> texts)
                .collect(joining("; "));
        AmountHeading signs = AmountHeading.of(words);
        return ("salary "
                        + signs.frequency()
                                .map(every -> every.key().replace('_', ' '))
                                .orElse(signs.hintsAtPeriod() ? "month" : "")
                        + signs.scale()
                                .filter(scale ->
                                        salaries.columns().stream().noneMatch(column -> column.isOnlyShownIn(scale)))
                                .map(scale -> scale == 1e3 ? " thousands" : " millions")
                                .orElse(""))
                .strip();
    }

    private static List<Cell> cells(GridHalf half, MemberField field) {
        Table table = half.table();
        if (isWide(half)) {
            Column ages = half.ages();
            return Problems.readAll(
                            table.rows(),
                            row -> serviceColumns(half).stream()
                                    .filter(column -> !column.text(row).isEmpty())
                                    .map(column -> new Cell(
                                            column,
                                            row,
                                            Band.in(ages, row),
                                            Band.parse(column.name()).orElseThrow()))
                                    .toList())
                    .stream()
                    .flatMap(List::stream)
                    .toList();
        }
        List<Column> columns = Problems.readAll(
                List.of(MemberField.AGE, MemberField.SERVICE, field),
                wanted -> table.findFirst(wanted.names())
                        .or(() -> new MemberColumns(table, List.of(), Map.of()).get(wanted))
                        .orElseThrow(() -> table.headerPlace()
                                .refuse(
                                        "There is no column " + wanted.key() + ".",
                                        "Head the columns age, service and " + field.key()
                                                + ", or give a column for each length of service.")));
        if (half.columns().size() > columns.size()) {
            throw table.headerPlace()
                    .refuse(
                            "A grid has three columns, and the others here would be lost.",
                            "Remove them, or put the salaries in the same file as the counts.");
        }
        return Problems.readAll(
                table.rows(),
                row -> new Cell(columns.get(2), row, Band.in(columns.get(0), row), Band.in(columns.get(1), row)));
    }

    private static List<Column> serviceColumns(GridHalf half) {
        int ages = half.ages().index();
        return half.columns().stream()
                .filter(column -> column.index() != ages && !column.name().matches("(?i)(grand )?totals?|all"))
                .toList();
    }
}
