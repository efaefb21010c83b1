package dev.ballast.files.market;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.SmithWilson;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** EIOPA's risk-free term structures, which are annually compounded decimals, and their Smith–Wilson vectors. */
final class Eiopa {
    static final String PARAMETERS = " parameters: UFR, alpha and last liquid point", VECTOR = " Qb";
    private static final String BASIC = "RFR_spot_no_VA", BASIC_VECTORS = "SW_Qb_no_VA";
    private static final Pattern CODE = Pattern.compile("([A-Z]{2,3})_(\\d{1,2})_(\\d{1,2})_(\\d{4})_.*");

    private Eiopa() {}

    static List<Quotes> read(Cells cells) {
        return cells.sheet().name().startsWith("SW_Qb") ? vectors(cells) : curves(cells);
    }

    /** Where both files are at hand, a curve is worked out from its vector, and so has none of the published rounding. */
    static List<Quotes> withExactCurves(List<Quotes> all) {
        Map<String, Quotes> byName =
                all.stream().collect(toMap(Quotes::name, quotes -> quotes, (first, second) -> first));
        return all.stream()
                .map(published -> {
                    Quotes terms = byName.get(published.name() + PARAMETERS),
                            vector = byName.get(published.name().replace(BASIC, BASIC_VECTORS) + VECTOR);
                    if (terms == null
                            || vector == null
                            || !published.name().startsWith(BASIC)
                            || !terms.quotes()
                                    .get(0)
                                    .date()
                                    .equals(vector.quotes().get(0).date())) {
                        return published;
                    }
                    YieldCurve exact = new SmithWilson(
                                    terms.quotes().get(0).value(),
                                    terms.quotes().get(1).value(),
                                    (int) terms.quotes().get(2).value())
                            .curve(vector.quotes().stream()
                                    .collect(
                                            toMap(Quotes.Quote::term, Quotes.Quote::value, Double::sum, TreeMap::new)));
                    return Quotes.curve(
                            published.name(),
                            published.currency(),
                            published.part(),
                            Compounding.ANNUAL,
                            published.quotes().stream()
                                    .map(quote -> new Quotes.Quote(
                                            quote.line(),
                                            quote.date(),
                                            quote.term(),
                                            Math.expm1(exact.spot(quote.term()))))
                                    .toList());
                })
                .toList();
    }

    private static List<Quotes> curves(Cells cells) {
        List<Quotes> all = new ArrayList<>();
        Set<String> currencies = new HashSet<>();
        cells.heading(row -> row.cells().stream().anyMatch(CODE.asMatchPredicate()))
                .ifPresent(codes -> {
                    for (int column = 2; column < codes.reach(); column++) {
                        Matcher code = CODE.matcher(codes.cell(column));
                        if (code.matches()) {
                            Optional<LocalDate> date =
                                    Dates.readings(code.group(4) + "-" + code.group(3) + "-" + code.group(2), 2000)
                                            .stream()
                                            .findFirst();
                            String name = cells.sheet().name() + " " + code.group(1),
                                    currency = currencyOf(code.group(1));
                            // The euro's own column comes before those of the countries that use it.
                            boolean used = cells.sheet().name().equals(BASIC)
                                    && !currency.isEmpty()
                                    && currencies.add(currency);
                            all.add(Quotes.curve(
                                    name,
                                    currency,
                                    used ? Snapshot.NOMINAL : "",
                                    Compounding.ANNUAL,
                                    down(cells, 1, column, date)));
                            parameters(cells, column, date)
                                    .ifPresent(terms -> all.add(Quotes.levels(name + PARAMETERS, currency, "", terms)));
                        }
                    }
                });
        return all;
    }

    private static Optional<List<Quotes.Quote>> parameters(Cells cells, int column, Optional<LocalDate> date) {
        List<Quotes.Quote> terms = Stream.of("UFR", "alpha", "LLP")
                .flatMap(label -> cells.heading(row -> row.cell(1).equals(label)).stream()
                        .flatMap(row -> cells.number(row, column, label.equals("UFR") ? 2 : 0).stream()
                                .map(value -> new Quotes.Quote(row.line(), date, 0, value))))
                .toList();
        return Optional.of(terms).filter(found -> found.size() == 3);
    }

    private static List<Quotes> vectors(Cells cells) {
        Optional<LocalDate> date = cells.rows().stream()
                .limit(9)
                .flatMap(row -> IntStream.range(0, row.reach())
                        .boxed()
                        .flatMap(column -> cells.date(row, column, DateOrder.DAY_FIRST).stream()))
                .findFirst();
        return cells.heading(row -> row.cells().contains("EUR")).stream()
                .flatMap(codes -> IntStream.range(1, codes.reach())
                        .filter(column -> !codes.cell(column).isEmpty())
                        .mapToObj(column -> Quotes.levels(
                                cells.sheet().name() + " " + codes.cell(column) + VECTOR,
                                currencyOf(codes.cell(column)),
                                "",
                                down(cells, column - 1, column, date))))
                .toList();
    }

    private static List<Quotes.Quote> down(Cells cells, int terms, int values, Optional<LocalDate> date) {
        return cells.rows().stream()
                .flatMap(row -> Tenor.years(row.cell(terms)).stream()
                        .flatMap(term -> cells.number(row, values, 0).stream()
                                .map(value -> new Quotes.Quote(row.line(), date, term, value))))
                .toList();
    }

    private static String currencyOf(String code) {
        try {
            return code.length() == 3
                    ? code
                    : Optional.ofNullable(
                                    Currency.getInstance(Locale.forLanguageTag("und-" + code.replace("UK", "GB"))))
                            .map(Currency::getCurrencyCode)
                            .orElse("");
        } catch (IllegalArgumentException noSuchCountry) {
            return "";
        }
    }
}
