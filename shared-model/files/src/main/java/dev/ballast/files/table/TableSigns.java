package dev.ballast.files.table;

import static java.util.stream.Collectors.toSet;

import dev.ballast.files.Wording;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds what a table says of its figures as a whole, and holds the user to the roles that a reader has. */
public final class TableSigns {
    private TableSigns() {}

    /** The sheet's name, titles and notes, and any column that says the same words in every row. */
    public static List<String> around(Table table) {
        Set<String> groups = table.columns().stream()
                .flatMap(column -> column.heading().groups().stream())
                .collect(toSet());
        return Stream.concat(
                        table.remarks().stream().filter(remark -> !isMadeOf(remark, groups)),
                        table.columns().stream()
                                .filter(column -> isConstant(table, column) && !table.hasNumbersIn(column))
                                .flatMap(column -> table.rows().stream()
                                        .map(column::text)
                                        .filter(text -> !text.isEmpty())
                                        .limit(1)))
                .toList();
    }

    /** The first of a column's heading and the words around the table that shows a sign. */
    public static Optional<String> find(Table table, Column column, Predicate<String> sign) {
        return Stream.concat(Stream.of(column.heading().text()), around(table).stream())
                .filter(sign)
                .findFirst();
    }

    /** A row of groups is kept among the titles too, but each group speaks only for its own columns. */
    private static boolean isMadeOf(String remark, Set<String> groups) {
        return groups.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .reduce(remark, (rest, group) -> rest.replace(group, ""))
                .isBlank();
    }

    public static boolean isConstant(Table table, Column column) {
        return table.rows().stream()
                        .map(column::text)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .limit(2)
                        .count()
                < 2;
    }

    /** The columns that are neither used, nor harmless, nor one label for the whole table. */
    public static List<Column> unexplained(Table table, Collection<Column> used) {
        return UnusedColumns.doubtful(table, used).stream()
                .filter(column -> table.hasNumbersIn(column) || !isConstant(table, column))
                .toList();
    }

    /** A role that the reader lacks is a slip, and would leave the column unread. */
    public static void requireRolesAmong(Table table, List<String> roles) {
        List<Column> known = table.findAll(roles.toArray(String[]::new));
        table.columns().stream()
                .filter(column -> column.hasRole() && !known.contains(column))
                .findFirst()
                .ifPresent(column -> {
                    throw column.place()
                            .refuse(
                                    Wording.quote(column.name()) + " is not a role in this kind of table.",
                                    Wording.suggest(column.name(), roles));
                });
    }
}
