package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Band;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Head counts by age and service, long or wide, with average salaries laid out in either way in another table. */
public final class MemberGrid {
    private record Key(double age, double service) {}

    private record Cell(Column column, Row row, Band age, Band service) {
        Key key() {
            return new Key(age.middle(), service.middle());
        }
    }

    /**
     * The counts or the salaries.
     *
     * @param where by column, what the rows hold, if one table has both
     */
    public record Half(Table table, Map<String, String> where) {
        /** Less those that only choose the rows. */
        List<Column> columns() {
            List<Column> filters = where.keySet().stream().map(table::column).toList();
            return table.columns().stream()
                    .filter(column -> !filters.contains(column))
                    .toList();
        }

        List<Row> rows() {
            return table.where(where).rows();
        }

        /** A row of salaries often leaves its age to the row of counts above it. */
        Band age(Column ages, Row row) {
            int index = table.rows().indexOf(row);
            return Band.in(
                    ages,
                    !where.isEmpty() && ages.text(row).isEmpty() && index > 0
                            ? table.rows().get(index - 1)
                            : row);
        }
    }

    private MemberGrid() {}

    /** Whether the table has a row for each age and a column for each length of service. */
    public static boolean isWide(Table table) {
        return isWide(new Half(table, Map.of()));
    }

    private static boolean isWide(Half half) {
        List<Column> columns = serviceColumns(half);
        return columns.size() > 1
                && columns.stream().allMatch(column -> Band.parse(column.name()).isPresent());
    }

    /** Joins the two into a table with a row for each cell that has members. */
    public static Table join(Half counts, Half salaries) {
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
        return counts.table().derived(List.of("age", "service", "count", salaryHeading(salaries)), rows);
    }

    /** A band keeps its ends, so that a cell is refused only if nobody could be in it. */
    private static String written(Band band) {
        return band.first() == band.last() ? Integer.toString(band.first()) : band.first() + "-" + band.last();
    }

    /** Carries over whatever the salaries' own headings and titles say of their period and scale. */
    private static String salaryHeading(Half salaries) {
        String words = Stream.of(
                        salaries.table().remarks().stream(),
                        salaries.where().values().stream(),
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
                                .map(scale -> scale == 1e3 ? " thousands" : " millions")
                                .orElse(""))
                .strip();
    }

    private static List<Cell> cells(Half half, MemberField field) {
        Table table = half.table();
        if (isWide(half)) {
            Column ages = ageColumn(half);
            return Problems.readAll(
                            half.rows(),
                            row -> serviceColumns(half).stream()
                                    .filter(column -> !column.text(row).isEmpty())
                                    .map(column -> new Cell(
                                            column,
                                            row,
                                            half.age(ages, row),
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
                half.rows(),
                row -> new Cell(columns.get(2), row, Band.in(columns.get(0), row), Band.in(columns.get(1), row)));
    }

    private static Column ageColumn(Half half) {
        return half.table()
                .findFirst(MemberField.AGE.names())
                .orElse(half.columns().get(0));
    }

    private static List<Column> serviceColumns(Half half) {
        int ages = ageColumn(half).index();
        return half.columns().stream()
                .filter(column -> column.index() != ages && !column.name().matches("(?i)(grand )?totals?|all"))
                .toList();
    }
}
