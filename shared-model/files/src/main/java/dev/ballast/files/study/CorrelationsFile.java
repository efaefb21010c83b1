package dev.ballast.files.study;

import static dev.ballast.files.study.CorrelationsFormat.plain;
import static java.util.stream.Collectors.toSet;

import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.study.CorrelationsFormat.Entry;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableSigns;
import dev.ballast.files.table.UnusedColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A matrix or a triangle in a file, with a name at the head of each row and column. */
final class CorrelationsFile {
    enum Matrix {
        CORRELATIONS,
        COVARIANCES
    }

    static final Key<Matrix> MATRIX = Key.optional(
            "matrix", Shapes.choice(Matrix.class), "What the table holds. Covariances are turned into correlations.");

    private static final Pattern COVARIANCE = Pattern.compile("(?i)[ck]ovarian|\\bv?cov\\b");
    private static final Pattern STATISTIC =
            Pattern.compile("(?i)mean|expected|return|volatilit|\\bvol\\b|\\bst(an)?d|\\bsd\\b|deviation|weight");

    private final Table table;
    private final Fields fields;
    private final Column names;
    private final List<Column> columns, statistics;

    CorrelationsFile(Table table, Fields fields) {
        this.table = table;
        this.fields = fields;
        names = table.columns().get(0);
        List<Column> others = table.columns().subList(1, table.columns().size());
        statistics = others.stream()
                .filter(column -> rowOf(column).isEmpty()
                        && !column.hasRole()
                        && (STATISTIC.matcher(column.name()).find()
                                || (UnusedColumns.isHarmless(column) && !table.hasNumbersIn(column))))
                .toList();
        columns = others.stream().filter(column -> !statistics.contains(column)).toList();
    }

    List<Entry> read(Notes notes) {
        if (!fields.isWritten(MATRIX)) {
            requireOnesOnTheDiagonal();
        }
        List<Entry> entries = Problems.readAll(
                        table.rows(),
                        row -> columns.stream()
                                .filter(column -> !column.text(row).isEmpty())
                                .map(column -> new Entry(
                                        names.text(row), column.name(), correlation(column, row), column.place(row)))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
        requireNoHoles(entries);
        UnusedColumns.warn(
                table, statistics.stream().filter(table::hasNumbersIn).toList(), notes);
        return entries;
    }

    /** Without them it is some other matrix, and writing ones there would not make it right. */
    private void requireOnesOnTheDiagonal() {
        List<Double> diagonal =
                columns.stream().flatMap(column -> diagonal(column).stream()).toList();
        Optional<String> titled = TableSigns.find(table, names, COVARIANCE.asPredicate());
        if (diagonal.isEmpty() ? titled.isEmpty() : diagonal.stream().allMatch(value -> Math.abs(value - 1) < 1e-12)) {
            return;
        }
        List<Answer> answers = new ArrayList<>();
        if (!diagonal.isEmpty() && diagonal.stream().allMatch(value -> value == 100)) {
            answers.add(Answer.of("unit", "percent", "if they are correlations in per cent"));
        } else {
            answers.add(Answer.of(MATRIX.name(), "covariances", "if they are, with variances on the diagonal"));
            answers.add(Answer.of(MATRIX.name(), "correlations", "if they are, and the diagonal is to be passed over"));
        }
        throw table.ask(
                table.headerPlace(),
                titled.map(text -> "The file says " + Wording.quote(text) + ".")
                        .orElse("The diagonal is not all 1, so these may not be correlations."),
                answers);
    }

    /** From covariances, {@code c(i, j) / sqrt(c(i, i) c(j, j))}. */
    private double correlation(Column column, Row row) {
        if (fields.isWritten(MATRIX) && rowOf(column).equals(Optional.of(row))) {
            return 1;
        }
        double value = number(column, row);
        if (fields.find(MATRIX).equals(Optional.of(Matrix.COVARIANCES))) {
            value /=
                    Math.sqrt(variance(column.name(), column.place(row)) * variance(names.text(row), names.place(row)));
        }
        if (Math.abs(value) > 1) {
            throw column.place(row)
                    .refuse(
                            column.text(row) + " is not a correlation.",
                            "Give a value from -1 to 1. If the table is in per cent, set unit to percent.");
        }
        return value;
    }

    private double variance(String name, Place place) {
        return columns.stream()
                .filter(column -> plain(column.name()).equals(plain(name)))
                .findFirst()
                .flatMap(this::diagonal)
                .filter(variance -> variance > 0)
                .orElseThrow(() -> place.refuse(
                        "There is no variance above zero for " + Wording.quote(name) + ".",
                        "Give it on the diagonal."));
    }

    private Optional<Double> diagonal(Column column) {
        return rowOf(column).filter(row -> !column.text(row).isEmpty()).map(row -> number(column, row));
    }

    private double number(Column column, Row row) {
        return RateUnit.read(column, row, fields.find(RatesFormat.UNIT), Double.POSITIVE_INFINITY);
    }

    private Optional<Row> rowOf(Column column) {
        return table.rows().stream()
                .filter(row -> plain(names.text(row)).equals(plain(column.name())))
                .findFirst();
    }

    private void requireNoHoles(List<Entry> entries) {
        Set<List<String>> given = entries.stream()
                .flatMap(entry -> Stream.of(
                        List.of(plain(entry.first()), plain(entry.second())),
                        List.of(plain(entry.second()), plain(entry.first()))))
                .collect(toSet());
        for (Column column : columns) {
            for (Row row : table.rows()) {
                String first = plain(names.text(row)), second = plain(column.name());
                if (!first.equals(second) && !second.isEmpty() && !given.contains(List.of(first, second))) {
                    throw column.place(row)
                            .refuse(
                                    "The correlation of " + names.text(row) + " with " + column.name()
                                            + " is blank on both sides of the diagonal.",
                                    "Give it, or 0 if they are independent.");
                }
            }
        }
    }
}
