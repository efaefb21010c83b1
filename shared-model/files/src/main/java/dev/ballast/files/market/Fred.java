package dev.ballast.files.market;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.DateOrder;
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

    private Fred() {}

    static List<Quotes> read(Cells cells) {
        Optional<Row> heading = cells.rows().stream()
                .limit(1)
                .filter(row -> row.cell(0).matches("DATE|observation_date")
                        && row.reach() > 1
                        && row.between(1, row.reach()).cells().stream().allMatch(id -> id.matches("[A-Z][A-Z0-9_]+")))
                .findFirst();
        return heading.stream()
                .flatMap(row ->
                        IntStream.range(1, row.reach()).mapToObj(column -> series(cells, row.cell(column), column)))
                .toList();
    }

    private static Quotes series(Cells cells, String id, int column) {
        BiFunction<Double, Integer, List<Quotes.Quote>> read =
                (term, places) -> cells.byDate(Map.of(column, term), places, DateOrder.MONTH_FIRST);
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
