package dev.ballast.files.market;

import static java.util.Objects.requireNonNull;

import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.sheet.Sheet;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Dates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the cells of a publisher's file, whose layout and number format are known. */
record Cells(String file, Sheet sheet, Optional<DateOrder> statedOrder) {
    private static final Pattern NUMERIC_DATE = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.]\\d{2,4}( .*)?");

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
    List<Quotes.Quote> byDate(Map<Integer, Double> terms, int places, Optional<DateOrder> publishersOrder) {
        DateOrder order = order(publishersOrder);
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

    /** One order for the whole first column, since a spreadsheet may have saved it in another than the publisher's. */
    private DateOrder order(Optional<DateOrder> publishers) {
        Map<DateOrder, Row> shown = new EnumMap<>(DateOrder.class);
        Optional<Row> inDoubt = Optional.empty();
        for (Row row : rows()) {
            Matcher date = NUMERIC_DATE.matcher(row.cell(0));
            if (date.matches() && Math.max(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2))) > 12) {
                shown.putIfAbsent(
                        Integer.parseInt(date.group(1)) > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST, row);
            } else if (date.matches() && inDoubt.isEmpty()) {
                inDoubt = Optional.of(row);
            }
        }
        if (shown.size() > 1) {
            throw place(requireNonNull(shown.get(DateOrder.DAY_FIRST)), 0)
                    .refuse(
                            "This date has its day first, and others have their month first.",
                            "Download the file again.");
        }
        Optional<DateOrder> known =
                shown.keySet().stream().findFirst().or(() -> statedOrder).or(() -> publishers);
        if (known.isEmpty() && inDoubt.isPresent()) {
            throw place(inDoubt.get(), 0)
                    .refuse(
                            "This date could have its day or its month first, and no other row settles it.",
                            "Set date_order (on the command line, --date-order) to day_first or month_first.");
        }
        return known.orElse(DateOrder.DAY_FIRST);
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
