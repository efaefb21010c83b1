package dev.ballast.files.members;

import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The roles that a table's columns have been given so far, starting with the study's. */
final class ColumnRoles {
    private final Table table;
    private final Map<String, List<Column>> named, found;

    ColumnRoles(Table table, Map<String, List<Column>> named) {
        this.table = table;
        this.named = named;
        found = new LinkedHashMap<>(named);
    }

    /** Empty unless the study gives the role. */
    List<Column> named(String role) {
        return named.getOrDefault(role, List.of());
    }

    Map<String, List<Column>> all() {
        return Collections.unmodifiableMap(found);
    }

    /** The study's columns for a role, or else the only one that a search finds. */
    List<Column> recognise(String role, Supplier<List<Column>> search) {
        if (named.containsKey(role)) {
            return named.get(role);
        }
        List<Column> candidates = search.get();
        if (candidates.size() > 1) {
            throw table.ask(
                    table.headerPlace(),
                    "Both " + candidates.get(0).label() + " and "
                            + candidates.get(1).label() + " could be the " + role + ".",
                    candidates.stream().map(column -> naming(role, column)).toList());
        }
        candidates.forEach(column -> take(role, column));
        return candidates;
    }

    private Answer naming(String role, Column column) {
        Map<String, List<Column>> all = new LinkedHashMap<>(named);
        all.put(role, List.of(column));
        return MemberTable.naming(Map.of(), all, "");
    }

    List<Column> withUsualName(MemberField field) {
        return table.findAll(field.usualNames()).stream()
                .filter(column -> !isTaken(column) && !ownName(column, field).isEmpty())
                .toList();
    }

    /** Empty under a heading such as "Spouse", where "Date of birth" is not the member's. */
    static String ownName(Column column, MemberField field) {
        boolean spouses = Label.of(String.join(" ", column.heading().groups())).has(Label.SPOUSE);
        return spouses && !field.key().startsWith("spouse") && field != MemberField.MARRIED
                ? ""
                : column.heading().name();
    }

    void take(String role, Column column) {
        found.merge(
                role,
                List.of(column),
                (some, more) -> Stream.concat(some.stream(), more.stream()).toList());
    }

    Stream<Column> free() {
        return table.columns().stream().filter(column -> !isTaken(column));
    }

    boolean isTaken(Column column) {
        return found.values().stream().anyMatch(taken -> taken.contains(column));
    }
}
