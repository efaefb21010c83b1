package dev.ballast.files.mortality;

import static java.util.stream.Collectors.joining;

import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Band;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.ColumnHeading;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a file's tables by age, and lays each out with one row for each age. */
public final class AgeLayouts {
    /** More than any run of years for both sexes. A set of scenarios has a column for each year, and far more rows. */
    private static final int MOST_ROWS_TURNED = 900;

    private AgeLayouts() {}

    static List<AgeTable> in(List<Table> tables) {
        List<AgeTable> found = new ArrayList<>();
        for (Table table : tables) {
            AgeTable.of(table).or(() -> turned(table)).ifPresent(next -> {
                int last = found.size() - 1;
                if (last >= 0 && carriesOn(found.get(last), next)) {
                    AgeTable.of(found.get(last).table().followedBy(next.table()))
                            .ifPresent(whole -> found.set(last, whole));
                } else {
                    found.add(next);
                }
            });
        }
        return found;
    }

    /** The table itself, unless its first row is headed as ages and runs through them. */
    public static Table withAgesDown(Table table) {
        return table.findFirst("age").isPresent() && AgeTable.of(table).isEmpty()
                ? turned(table).map(AgeTable::table).orElse(table)
                : table;
    }

    /** A scale that has calendar years and no ages holds at every age. */
    static Optional<AgeTable> forEveryAge(Table table) {
        List<Column> columns = table.columns();
        List<String> headings =
                columns.stream().map(column -> column.heading().text()).toList();
        if (columns.stream().anyMatch(column -> AgeLabels.isAge(column.name()))
                || table.findFirst("year", "calendar year").isEmpty()
                || Stream.concat(headings.stream(), table.remarks().stream())
                        .noneMatch(text -> Caption.plain(text).contains("improvement"))) {
            return Optional.empty();
        }
        return AgeTable.of(table.derived(
                Stream.concat(
                                Stream.of("age"),
                                columns.stream()
                                        .map(column -> column.hasRole()
                                                ? column.name()
                                                : column.heading().text()))
                        .toList(),
                table.rows().stream()
                        .map(row -> new Row(
                                row.line(),
                                Stream.concat(Stream.of("0"), columns.stream().map(column -> plain(column, row)))
                                        .toList()))
                        .toList()));
    }

    /** A printed table is folded to fit the page: the next ages stand beside the first, under the same headings and no other title. */
    private static boolean carriesOn(AgeTable first, AgeTable second) {
        Table left = first.table(), right = second.table();
        Optional<Band>
                end =
                        AgeLabels.parse(
                                first.ages().text(left.rows().get(left.rows().size() - 1))),
                start = AgeLabels.parse(second.ages().text(right.rows().get(0)));
        return left.headerPlace().equals(right.headerPlace())
                && headings(left).equals(headings(right))
                && (right.caption().subject().isEmpty()
                        || right.caption().subject().equals(left.caption().subject()))
                && end.isPresent()
                && start.isPresent()
                && start.get().first() == end.get().last() + 1;
    }

    private static List<ColumnHeading> headings(Table table) {
        return table.columns().stream().map(Column::heading).toList();
    }

    /** With ages across the top, the columns before them say what each row is: a year, a sex or a function. */
    private static Optional<AgeTable> turned(Table table) {
        List<Column>
                labels =
                        table.columns().stream()
                                .takeWhile(column -> !AgeLabels.isAge(column.name()))
                                .toList(),
                across = table.columns().subList(labels.size(), table.columns().size());
        boolean userSaysSo = labels.stream().anyMatch(Column::hasRole);
        if (labels.isEmpty()
                || across.size() < (userSaysSo ? 2 : Band.FEWEST_AGES_ACROSS)
                || table.rows().size() > MOST_ROWS_TURNED
                || !across.stream().allMatch(column -> AgeLabels.isAge(column.name()))) {
            return Optional.empty();
        }
        Stream<String> names = table.rows().stream()
                .map(row -> labels.stream()
                        .map(label -> label.text(row))
                        .collect(joining(" "))
                        .strip());
        return AgeTable.of(table.derived(
                Stream.concat(Stream.of("age"), names).toList(),
                across.stream()
                        .map(column -> new Row(
                                table.headerPlace().line(),
                                Stream.concat(
                                                Stream.of(column.name()),
                                                table.rows().stream().map(row -> plain(column, row)))
                                        .toList()))
                        .toList()));
    }

    private static String plain(Column column, Row row) {
        if (!column.isNumber(row)) {
            return column.text(row);
        }
        return column.isPerCent(row)
                ? column.exact(row).movePointRight(2).toPlainString() + "%"
                : column.exact(row).toPlainString();
    }
}
