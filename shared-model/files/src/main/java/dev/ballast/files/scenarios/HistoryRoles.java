package dev.ballast.files.scenarios;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.economy.History;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Notes;
import dev.ballast.files.scenarios.HistoryWords.Sign;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableSigns;
import dev.ballast.files.table.UnusedColumns;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settles which columns of a history are used, and as what. Every other column is accounted for. */
final class HistoryRoles {
    private final Table table;
    private final HistoryOptions options;
    private final List<Column> passedOver = new ArrayList<>(), doubtful = new ArrayList<>();
    private final Map<String, List<HistoryColumn>> contested = new LinkedHashMap<>();

    HistoryRoles(Table table, HistoryOptions options) {
        this.table = table;
        this.options = options;
    }

    List<HistoryColumn> choose(Periods periods, Notes notes) {
        List<Column> filters =
                options.where().keySet().stream().map(table::column).toList();
        List<HistoryColumn> figures = new ArrayList<>();
        for (Column column : table.columns()) {
            if (periods.uses(column) || filters.contains(column)) {
                continue;
            }
            if (table.hasNumbersIn(column)) {
                figures.add(HistoryColumn.of(column, periods));
            } else if (!UnusedColumns.isHarmless(column) && !TableSigns.isConstant(table, column)) {
                doubtful.add(column);
            }
        }
        figures.removeIf(column -> column.cells().isEmpty());
        List<HistoryColumn> usable = usable(figures);
        List<HistoryColumn> chosen = usable.stream()
                .collect(groupingBy(HistoryColumn::role, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(rivals -> settle(rivals).stream())
                .toList();
        if (!contested.isEmpty()) {
            throw askWhich();
        }
        requireInflation(chosen);
        UnusedColumns.warn(table, doubtful, notes);
        chosen.stream()
                .filter(column -> !isKnown(column) && neverFalls(column))
                .forEach(column -> notes.warn(
                        HistoryFile.IMPLAUSIBLE,
                        column.column().place(),
                        "This is taken for an asset's return, but it has never been negative, and may be a yield or a ratio.",
                        "If it is a return, add "
                                + table.written(Answer.mapping("kinds", Map.of(column.role(), "return"), ""))
                                + ". If not, ignore it."));
        if (!passedOver.isEmpty()) {
            notes.state(table.file() + ": Not needed: "
                    + passedOver.stream().map(Column::label).collect(joining(", ")) + ".");
        }
        return chosen;
    }

    /** A column with an unknown heading is an asset of that name, if it could hold returns. */
    private List<HistoryColumn> usable(List<HistoryColumn> figures) {
        List<HistoryColumn> given =
                figures.stream().filter(column -> column.column().hasRole()).toList();
        boolean userChose = given.stream().anyMatch(HistoryColumn::isAsset)
                && given.stream().anyMatch(column -> column.role().equals(History.INFLATION));
        boolean knowsAnAsset = figures.stream().anyMatch(column -> column.isAsset() && isKnown(column));
        List<HistoryColumn> usable = new ArrayList<>();
        for (HistoryColumn column : figures) {
            if (isKnown(column)) {
                usable.add(column);
            } else if (userChose || column.words().isBackground() || UnusedColumns.isHarmless(column.column())) {
                passedOver.add(column.column());
            } else if (column.role().isEmpty()) {
                throw table.ask(
                        column.column().place(),
                        "This column has no heading.",
                        List.of(
                                Answer.columns(
                                        Map.of("ROLE", column.column().reference()),
                                        "with inflation or an asset's name for ROLE"),
                                Answer.ignoring(List.of(column.column().reference()), "if it is not needed")));
            } else if (couldBeAnAsset(column, knowsAnAsset)) {
                usable.add(column);
            } else {
                doubtful.add(column.column());
            }
        }
        return usable;
    }

    private static boolean neverFalls(HistoryColumn column) {
        return column.cells().size() >= 10
                && column.written().getMin() >= 0
                && !column.words().says(Sign.RETURN)
                && !column.looksLikeLevels();
    }

    private boolean isKnown(HistoryColumn column) {
        return column.column().hasRole()
                || column.in(options.kinds()).isPresent()
                || HistoryColumn.usualRole(column.column()).isPresent();
    }

    private static boolean couldBeAnAsset(HistoryColumn column, boolean knowsAnother) {
        HistoryWords words = column.words();
        if (column.looksLikeLevels()) {
            return words.says(Sign.TOTAL) || !knowsAnother || column.role().equals("gold");
        }
        boolean isFlag = column.written().getMax() == 1
                && column.read(column.column()::number).values().stream().allMatch(value -> value == 0 || value == 1);
        return !isFlag && !words.isYield() && !words.says(Sign.SEVERAL_YEARS);
    }

    /** Of columns with one role, the user's choice wins, then the plainest. Assets that are left keep their own names. */
    private List<HistoryColumn> settle(List<HistoryColumn> rivals) {
        int best = rivals.stream().mapToInt(HistoryRoles::rank).min().orElseThrow();
        List<HistoryColumn> first =
                rivals.stream().filter(column -> rank(column) == best).toList();
        String role = first.get(0).role();
        List<HistoryColumn> kept = new ArrayList<>();
        for (HistoryColumn column : rivals) {
            boolean hasOwnName = column.isAsset()
                    && !column.words().isYield()
                    && !column.ownName().equals(role)
                    && rivals.stream()
                                    .filter(other -> other.ownName().equals(column.ownName()))
                                    .count()
                            == 1;
            if (first.equals(List.of(column))) {
                kept.add(column);
            } else if (hasOwnName && (first.contains(column) || isPlain(column))) {
                kept.add(column.as(column.ownName()));
            } else if (first.contains(column)) {
                contested.put(role, first);
            } else {
                passedOver.add(column.column());
            }
        }
        return kept;
    }

    private static int rank(HistoryColumn column) {
        if (column.column().hasRole()) {
            return 0;
        }
        if (column.isAsset() ? isPlain(column) : !column.words().says(Sign.REAL) || column.isYield()) {
            return column.ownName().equals(column.role()) ? 1 : 2;
        }
        boolean total = column.words().says(Sign.TOTAL);
        return column.words().says(Sign.REAL) ? (total ? 4 : 6) : (total ? 3 : 5);
    }

    /** Whole nominal returns, as far as can be seen. */
    private static boolean isPlain(HistoryColumn column) {
        HistoryWords words = column.words();
        return Stream.of(Sign.REAL, Sign.EXCESS, Sign.PRICE, Sign.LOG, Sign.SEVERAL_YEARS)
                        .noneMatch(words::says)
                && !column.looksLikeLevels();
    }

    /** Columns under one group, such as a country, are offered together. */
    private BadInputException askWhich() {
        Map<String, Map<String, String>> byGroup = new LinkedHashMap<>();
        contested.forEach((role, rivals) -> rivals.forEach(rival -> byGroup.computeIfAbsent(
                        String.join(", ", rival.column().heading().groups()), unused -> new LinkedHashMap<>())
                .put(role, rival.column().reference())));
        Map.Entry<String, List<HistoryColumn>> first =
                contested.entrySet().iterator().next();
        List<Answer> answers = byGroup.size() >= first.getValue().size()
                ? byGroup.values().stream()
                        .map(roles -> Answer.columns(roles, ""))
                        .toList()
                : first.getValue().stream()
                        .map(rival -> Answer.columns(
                                Map.of(first.getKey(), rival.column().reference()), ""))
                        .toList();
        return table.ask(
                table.headerPlace(),
                "More than one column could be " + String.join(", and ", contested.keySet()) + ".",
                answers);
    }

    private void requireInflation(List<HistoryColumn> chosen) {
        if (chosen.stream().noneMatch(column -> column.role().equals(History.INFLATION))) {
            List<Answer> answers = Stream.concat(chosen.stream().map(HistoryColumn::column), doubtful.stream())
                    .filter(column -> !column.hasRole()
                            && table.hasNumbersIn(column)
                            && HistoryColumn.usualRole(column).isEmpty())
                    .map(column -> Answer.columns(
                            Map.of(History.INFLATION, column.reference()),
                            "if that is inflation, or an index of prices"))
                    .toList();
            throw answers.isEmpty()
                    ? table.headerPlace()
                            .refuse(
                                    "The history has no inflation.",
                                    "Add a column headed inflation, with its rates or the levels of a price index.")
                    : table.ask(
                            table.headerPlace(),
                            "The history has no inflation, unless it is under another heading. If it is not, add a column for it.",
                            answers);
        }
    }
}
