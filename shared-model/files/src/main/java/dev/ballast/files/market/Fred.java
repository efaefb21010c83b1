package dev.ballast.files.market;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.sheet.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Downloads from FRED, whose columns are headed by series ids. Rates are in per cent. */
final class Fred {
    private static final Pattern TREASURY = Pattern.compile("(DGS|DFII|T)(\\d+)(MO|YIE)?");
    private static final Map<String, String> LEVELS = Map.of("CPIAUCNS", "cpi", "CPIAUCSL", "cpi", "SP500", "equity");
    private static final Set<String> SPREADS = Set.of("BAA10Y", "AAA10Y", "BAMLC0A0CM", "BAMLC0A2CAA");

    /** Headings of a plain file that happens to be in capitals. */
    private static final Pattern OWN = Pattern.compile("TENOR|TERM|MATURITY|EQUITY|RPI|CPI|CREDIT.*");

    private Fred() {}

    static List<Quotes> read(Cells cells) {
        // Further down a sheet, it may be a download that was pasted into some other workbook.
        boolean mayHaveTitles = cells.sheet().name().matches("|FRED.*");
        Optional<Row> heading = cells.heading(row -> (mayHaveTitles || row.line() == 1)
                && row.reach() > 1
                && row.between(1, row.reach()).cells().stream().allMatch(id -> id.matches("[A-Z][A-Z0-9_]+"))
                && (row.cell(0).equalsIgnoreCase("observation_date")
                        || (row.cell(0).equalsIgnoreCase("date")
                                && row.cells().stream().anyMatch(Fred::isKnown))
                        || (row.cell(0).equals("DATE") && row.cells().stream().noneMatch(OWN.asMatchPredicate()))));
        return heading.stream()
                .flatMap(row ->
                        IntStream.range(1, row.reach()).mapToObj(column -> series(cells, row.cell(column), column)))
                .toList();
    }

    private static boolean isKnown(String id) {
        return TREASURY.matcher(id).matches() || LEVELS.containsKey(id) || SPREADS.contains(id);
    }

    private static Quotes series(Cells cells, String id, int column) {
        BiFunction<Double, Integer, List<Quotes.Quote>> read =
                (term, places) -> cells.byDate(Map.of(column, term), places, Optional.empty());
        Matcher treasury = TREASURY.matcher(id);
        if (treasury.matches() && treasury.group(1).equals("T") == "YIE".equals(treasury.group(3))) {
            String curve = treasury.group(1).equals("DGS")
                    ? Snapshot.NOMINAL
                    : treasury.group(1).equals("DFII") ? Snapshot.REAL : Snapshot.INFLATION;
            double term = Integer.parseInt(treasury.group(2)) / ("MO".equals(treasury.group(3)) ? 12.0 : 1);
            return Quotes.curve(
                    id,
                    "USD",
                    curve,
                    curve.equals(Snapshot.INFLATION) ? Compounding.SEMIANNUAL : Compounding.PAR,
                    read.apply(term, 2));
        }
        return SPREADS.contains(id)
                ? Quotes.curve(id, "USD", Snapshot.CREDIT, Compounding.CONTINUOUS, read.apply(0.0, 2))
                : Quotes.levels(id, "USD", LEVELS.getOrDefault(id, ""), read.apply(0.0, 0));
    }
}
