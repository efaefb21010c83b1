package dev.ballast.files.inspect;

import dev.ballast.domain.Decimals;
import dev.ballast.files.Problems;
import dev.ballast.files.members.MemberField;
import dev.ballast.files.mortality.AgeTable;
import dev.ballast.files.mortality.LifeTableFile;
import dev.ballast.files.mortality.RateReading;
import dev.ballast.files.result.Csv;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.DateColumns;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Every cell of a file's tables, one to a row, with rates as decimals and dates as ISO. */
public final class LongTable {
    static final List<String> HEADER = List.of("table", "line", "key", "column", "value");

    private static final Pattern HEADED_AS_DATE = Pattern.compile("(?is).*(date|birth|born|\\bdo[bjh]\\b).*");

    private final Table table;
    private final Optional<RateUnit> unit;
    /** Empty for a bare matrix, whose rows are known by their numbers. */
    private final Optional<Column> keys;

    private final List<Column> dateColumns;
    private final List<Column> identifiers;
    private final List<Column> rates;
    private final DateColumns dates;

    private LongTable(Table table, RateReading said, Optional<DateOrder> order, int thisYear) {
        this.table = table;
        unit = said.unit();
        identifiers = table.findAll(MemberField.ID.names());
        keys = AgeTable.of(table)
                .filter(unused -> identifiers.isEmpty())
                .map(AgeTable::ages)
                .or(() -> Optional.of(table.columns().get(0)).filter(unused -> !isMatrix(table)));
        dateColumns = table.columns().stream()
                .filter(column -> HEADED_AS_DATE.matcher(column.name()).matches()
                        || table.rows().stream()
                                .limit(20)
                                .anyMatch(row -> !column.isNumber(row) && DateColumns.couldBeDate(column.text(row))))
                .toList();
        rates = LifeTableFile.allIn(List.of(table), said).stream()
                .filter(life -> !life.isOneBlock())
                .map(LifeTableFile::values)
                .toList();
        dates = new DateColumns(
                table, dateColumns, order, thisYear - 49, "Set --date-order to day_first or month_first.");
    }

    /** A stated unit applies to the chances in life tables. A year of two digits is taken to be in the past. */
    public static String write(List<Table> tables, RateReading said, Optional<DateOrder> order, int thisYear) {
        List<Table> all = Caption.matching(
                tables.stream()
                        .flatMap(table -> Inspection.separated(table).stream())
                        .toList(),
                Table::caption,
                said.wanted());
        Inspection.requireSome(tables.get(0).file(), all, said);
        List<List<List<String>>> rows =
                Problems.readAll(all, table -> new LongTable(table, said, order, thisYear).rows());
        return Csv.write(HEADER, rows.stream().flatMap(List::stream));
    }

    private List<List<String>> rows() {
        List<Column> values = table.columns().stream()
                .filter(column -> table.columns().size() == 1
                        || (keys.filter(key -> key.index() == column.index()).isEmpty() && !namesTheTable(column)))
                .toList();
        List<Column> repeated = values.stream()
                .filter(column -> values.stream()
                                .filter(other -> other.name().equals(column.name()))
                                .count()
                        > 1)
                .toList();
        return Problems.readAll(IntStream.range(0, table.rows().size()).boxed().toList(), index -> {
                    Row row = table.rows().get(index);
                    String key = keys.map(column -> value(column, row)).orElse(Integer.toString(index + 1));
                    return values.stream()
                            .filter(column -> !column.text(row).isEmpty())
                            .map(column -> List.of(
                                    Csv.text(table.caption().name()),
                                    Integer.toString(row.line()),
                                    key,
                                    column.name().isEmpty()
                                            ? Integer.toString(column.index() + 1)
                                            : Csv.text(
                                                    repeated.contains(column)
                                                            ? column.heading().whole()
                                                            : column.name()),
                                    value(column, row)))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static boolean isMatrix(Table table) {
        Column first = table.columns().get(0);
        return table.columns().size() > 2
                && table.columns().stream().allMatch(column -> column.name().isEmpty())
                && table.rows().stream().allMatch(first::isNumber)
                && table.rows().stream().anyMatch(row -> first.number(row) % 1 != 0);
    }

    /** As the year does, once a file of many years has been separated. */
    private boolean namesTheTable(Column column) {
        return table.rows().stream()
                .allMatch(row -> column.text(row).equals(table.caption().name()));
    }

    private String value(Column column, Row row) {
        String text = column.text(row);
        if (dateColumns.contains(column) && (DateColumns.couldBeDate(text) || text.matches("\\d{5}"))) {
            return dates.read(column, row).toString();
        }
        if (identifiers.contains(column) || !column.isNumber(row)) {
            return Csv.text(text);
        }
        boolean isRate = rates.stream().anyMatch(rate -> rate.index() == column.index());
        Optional<RateUnit> own = unit.filter(unused -> isRate).or(() -> RateUnit.headed(column));
        return own.isPresent() ? Decimals.plain(RateUnit.read(column, row, own, 1)) : Decimals.plain(column.exact(row));
    }
}
