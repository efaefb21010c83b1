package dev.ballast.files.market;

import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.sheet.Sheet;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Dates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads the cells of a publisher's file, whose layout and number format are known. */
record Cells(String file, Sheet sheet) {
    /** How publishers mark a holiday or a tenor that was not quoted. */
    private static final Pattern GAP = Pattern.compile("(?i)|[-.]+|n/?a|nd|nan|#.*");

    List<Row> rows() {
        return sheet.rows();
    }

    /** Among the first few, where a heading would be. */
    Optional<Row> heading(Predicate<Row> wanted) {
        return rows().stream().limit(20).filter(wanted).findFirst();
    }

    /** With its point moved left by the places that its publisher's unit needs, unless it has a per cent sign. */
    Optional<Double> number(Row row, int column, int places) {
        String text = row.cell(column);
        if (GAP.matcher(text).matches()) {
            return Optional.empty();
        }
        String digits = text.replaceFirst(" ?%$", "");
        try {
            return Optional.of(new BigDecimal(sheet.separator() == ',' ? digits : digits.replace(',', '.'))
                    .movePointLeft(digits.equals(text) ? places : 2)
                    .doubleValue());
        } catch (NumberFormatException e) {
            throw place(row, column)
                    .refuse(
                            Wording.quote(text) + " is not a number.",
                            "Use the file as its publisher issues it, or leave the cell empty.");
        }
    }

    /** The quotes in some columns, by their terms, from every row that starts with a date. */
    List<Quotes.Quote> byDate(Map<Integer, Double> terms, int places, DateOrder order) {
        return Problems.readAll(
                        rows(),
                        row -> date(row, 0, order).stream()
                                .flatMap(date -> terms.entrySet().stream()
                                        .flatMap(term -> number(row, term.getKey(), places).stream()
                                                .map(value -> new Quotes.Quote(
                                                        row.line(), Optional.of(date), term.getValue(), value))))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Empty for a heading or a note. A row that only looks like a date is refused, so that no day is lost in silence. */
    Optional<LocalDate> date(Row row, int column, DateOrder order) {
        String text = row.cell(column);
        List<LocalDate> readings =
                text.matches("\\d{5}") ? List.of(Dates.ofSerial(Long.parseLong(text))) : Dates.readings(text, 2020);
        if (readings.isEmpty() && text.matches("\\d+[-/.]\\w+[-/.]\\d+")) {
            throw place(row, column).refuse(Wording.quote(text) + " is not a date.", "Correct it.");
        }
        return readings.isEmpty()
                ? Optional.empty()
                : Optional.of(readings.get(order == DateOrder.DAY_FIRST ? 0 : readings.size() - 1));
    }

    /** The term of each column whose heading gives one. */
    static Map<Integer, Double> terms(Row heading, Function<String, Optional<Double>> term) {
        Map<Integer, Double> terms = new TreeMap<>();
        for (int column = 1; column < heading.cells().size(); column++) {
            int at = column;
            term.apply(heading.cell(column)).ifPresent(years -> terms.put(at, years));
        }
        return terms;
    }

    private Place place(Row row, int column) {
        return new Place(
                sheet.name().isEmpty() ? file : file + ", sheet " + Wording.quote(sheet.name()),
                row.line(),
                "column " + (column + 1));
    }
}
