package dev.ballast.files.mortality;

import dev.ballast.files.Problems;
import dev.ballast.files.series.Steps;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Band;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table whose rows are ages. */
public record AgeTable(Table table, Column ages) {
    private static final int FIRST_CALENDAR_YEAR = 1700;

    private static final String[] SEX = {"sex", "gender", "geschlecht", "sexe", "geslacht", "sexo"};
    private static final String[] YEAR = {
        "year",
        "calendar year",
        "period",
        "jahr",
        "jahrgang",
        "geburtsjahr",
        "ann\u00e9e",
        "annee",
        "jaar",
        "a\u00f1o",
        "periodo",
        "generation",
        "g\u00e9n\u00e9ration",
        "cohort",
        "year of birth",
        "birth year"
    };
    private static final Pattern AGE = Pattern.compile(
            "((exact|attained|issue|entry|completed|vollendetes) )?(ages?|(lebens)?alter|alters(jahre?|gruppe|klasse)|leeftijd(en)?|edad(es)?)(\\P{L}.*)?");
    private static final Pattern FRACTION = Pattern.compile("0?[.,]\\d+ ?%?|.*\\d[eE]-\\d+");
    private static final Pattern DURATION = Pattern.compile("(?i)^(dur(ations?)?|(policy )?year)[ _.]*");

    public static Optional<AgeTable> of(Table table) {
        List<Column> columns = table.columns();
        return Stream.of(
                        table
                                .findFirst(
                                        "age",
                                        "x",
                                        "age x",
                                        "age (years)",
                                        "attained age",
                                        "exact age",
                                        "age group",
                                        "issue age")
                                .stream(),
                        columns.stream()
                                .filter(column -> !column.hasRole()
                                        && AGE.matcher(Caption.plain(
                                                        column.heading().whole()))
                                                .matches())
                                .limit(1),
                        columns.stream().limit(1).filter(first -> first.name().isEmpty() && columns.size() > 1))
                .flatMap(some -> some)
                .findFirst()
                .filter(column -> 2
                                * table.rows().stream()
                                        .filter(row -> AgeLabels.isAge(column.text(row)))
                                        .count()
                        > table.rows().size())
                .map(column -> new AgeTable(table, column));
    }

    /** One table for each year, sex or other label, where a file stacks them in one. */
    public List<AgeTable> separated() {
        boolean repeats = agesRepeat();
        List<Column> keys = Stream.of(
                        table.findFirst(YEAR).filter(year -> repeats || distinct(year) == 1).stream(),
                        table.findFirst(SEX).stream())
                .flatMap(some -> some)
                .toList();
        return splitBy(keys).stream()
                .flatMap(part -> part.byLabel(part.agesRepeat()).stream())
                .toList();
    }

    /** One table for each sex or other label, each of which keeps all its years. */
    List<AgeTable> separatedButForYears() {
        return splitBy(table.findFirst(SEX).stream().toList()).stream()
                .flatMap(part ->
                        part
                                .byLabel(part.splitBy(part.years().stream().toList()).stream()
                                        .anyMatch(AgeTable::agesRepeat))
                                .stream())
                .toList();
    }

    /** The column of years, where there is a row for each age in each year. */
    Optional<Column> years() {
        return table.findFirst(YEAR).filter(unused -> agesRepeat());
    }

    /** All but those that say whose the row is. */
    public List<Column> valueColumns() {
        List<Column> labels = Stream.of(YEAR, SEX, new String[] {"attained age"})
                .flatMap(names -> table.findAll(names).stream())
                .toList();
        return table.columns().stream()
                .filter(column -> column.index() != ages.index() && !labels.contains(column))
                .toList();
    }

    /** Whether its columns are consecutive calendar years. */
    public boolean isByYear() {
        return firstOfConsecutive(valueColumns().stream().map(Column::name).toList())
                .filter(first -> first >= FIRST_CALENDAR_YEAR)
                .isPresent();
    }

    /** Whether its columns are the years since selection, of which the last may be called ultimate. */
    public boolean isSelect() {
        List<String> names = valueColumns().stream()
                .map(column -> DURATION.matcher(column.name()).replaceFirst(""))
                .toList();
        return firstOfConsecutive(endsInUltimate() ? names.subList(0, names.size() - 1) : names)
                .filter(first -> first <= 1)
                .isPresent();
    }

    boolean endsInUltimate() {
        List<Column> values = valueColumns();
        return !values.isEmpty() && values.get(values.size() - 1).name().matches("(?i)ult(imate|\\.)?");
    }

    /** Tells rates from counts and codes. */
    public static boolean holdsFractions(Column column) {
        return column.cells().anyMatch(cell -> FRACTION.matcher(cell).matches());
    }

    public boolean isImprovementScale() {
        return table.caption().subject().matches("(?is).*(projection scale|improvement (scale|rates)|scale mp).*")
                || (isByYear()
                        && valueColumns().stream()
                                .flatMap(Column::cells)
                                .anyMatch(cell -> cell.matches("-[\\d.,]+.*")));
    }

    /** A band holds its value throughout. */
    Steps read(Column values, ToDoubleFunction<Row> cell) {
        return Steps.read(table, ages, AgeLabels.reader(ages, table.rows()), values, cell);
    }

    /** Each value at the first age of its band alone. */
    Steps readAtStarts(Column values, ToDoubleFunction<Row> cell) {
        Function<Row, Band> bands = AgeLabels.reader(ages, table.rows());
        return Steps.read(
                table, ages, bands.andThen(band -> new Band(band.first(), band.first(), false)), values, cell);
    }

    /** The numbers that a column has, as written, for judging what it is. Cells and ages that cannot be read are passed over. */
    NavigableMap<Integer, Double> sample(Column column) {
        NavigableMap<Integer, Double> numbers = new TreeMap<>();
        for (Row row : table.rows()) {
            if (column.isNumber(row)) {
                AgeLabels.parse(ages.text(row))
                        .ifPresent(band -> new Problems()
                                .attempt(() -> column.number(row))
                                .ifPresent(number -> numbers.put(band.first(), number)));
            }
        }
        return numbers;
    }

    boolean hasWideBands() {
        return table.rows().stream().map(AgeLabels.reader(ages, table.rows())).anyMatch(AgeLabels::isWide);
    }

    long distinct(Column column) {
        return column.cells().distinct().count();
    }

    private boolean agesRepeat() {
        return distinct(ages) < table.rows().size();
    }

    /** A few words or codes, each of which runs through many ages. */
    private boolean isLabel(Column column) {
        long distinct = distinct(column);
        return distinct > 1
                && 2 * distinct <= table.rows().size()
                && !holdsFractions(column)
                && LifeFunction.of(column).isEmpty()
                && column.cells().noneMatch(String::isEmpty);
    }

    private List<AgeTable> byLabel(boolean needed) {
        return needed ? splitBy(valueColumns().stream().filter(this::isLabel).toList()) : List.of(this);
    }

    private List<AgeTable> splitBy(List<Column> keys) {
        List<Table> parts = List.of(table);
        for (Column key : keys) {
            parts = parts.stream().flatMap(part -> part.splitBy(key).stream()).toList();
        }
        return parts.stream().flatMap(part -> of(part).stream()).toList();
    }

    private static Optional<Integer> firstOfConsecutive(List<String> names) {
        List<Integer> headings = names.stream()
                .map(name -> AgeLabels.parse(name).map(Band::first).orElse(-1))
                .toList();
        return headings.stream()
                .findFirst()
                .filter(first ->
                        first >= 0 && IntStream.range(0, headings.size()).allMatch(i -> headings.get(i) == first + i));
    }
}
