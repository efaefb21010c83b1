package dev.ballast.files.market;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Require;
import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.study.Solvers;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.sheet.Sheet;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Gathers market data files into snapshots. */
public final class MarketFiles {
    /** What a plain file does not say of itself. A publisher's file needs none of it. */
    public record Options(Compounding compounding, Optional<RateUnit> unit, Optional<DateOrder> dateOrder) {}

    private record Day(String currency, LocalDate date) {}

    private record Part(String name, Optional<Compounding> compounding) {}

    private static final List<Function<Cells, List<Quotes>>> PUBLISHERS =
            List.of(BankOfEngland::read, UsTreasury::read, Eiopa::read, Ecb::read, Fred::read, Ons::read);

    private final Options options;
    private final Solvers solvers;
    private final List<Quotes> all = new ArrayList<>();
    private final IdentityHashMap<List<Quotes.Quote>, String> files = new IdentityHashMap<>();

    public MarketFiles(Options options, Solvers solvers) {
        this.options = options;
        this.solvers = solvers;
    }

    /** Empty if the file is not laid out as any known publisher's is. */
    public static List<Quotes> published(String file, byte[] content, Optional<DateOrder> order) {
        return (Tables.isXml(content) ? List.<Sheet>of() : Sheet.allIn(file, content))
                .stream()
                        .flatMap(sheet -> PUBLISHERS.stream()
                                .map(reader -> reader.apply(new Cells(file, sheet, order)))
                                .filter(found -> !found.isEmpty())
                                .findFirst()
                                .stream())
                        .flatMap(List::stream)
                        .filter(series -> !series.quotes().isEmpty())
                        .toList();
    }

    /** Empty unless the table has tenors, and reads as a plain curve with nothing said about it. */
    public static Optional<String> describePlain(Table table, Optional<RateUnit> unit) {
        return table.findFirst("tenor", "maturity")
                .flatMap(tenors -> new Problems()
                        .attempt(() ->
                                PlainMarketFile.read(table, new Options(Compounding.ANNUAL, unit, Optional.empty()))))
                .map(curves -> curves.stream().map(Quotes::description).collect(joining("; ", "a plain curve: ", ".")));
    }

    /** Returns what the file holds. */
    public List<Quotes> add(String file, byte[] content) {
        List<Quotes> published = published(file, content, options.dateOrder());
        List<Quotes> found = published.isEmpty()
                ? Tables.read(file, content, TableOptions.NONE).stream()
                        .flatMap(table -> PlainMarketFile.read(table, options).stream())
                        .toList()
                : published;
        all.addAll(found);
        found.forEach(series -> files.put(series.quotes(), file));
        return found;
    }

    /**
     * One for each currency and date, oldest first.
     *
     * @param currency of files that do not say; it also leaves out any other
     * @param date of files that do not say
     */
    public List<Snapshot> snapshots(Optional<String> currency, Optional<LocalDate> date) {
        Map<Day, Map<Part, SortedMap<Double, Double>>> days =
                new TreeMap<>(Comparator.comparing(Day::date).thenComparing(Day::currency));
        Map<Day, Place> places = new HashMap<>();
        List<Quotes> exact = Eiopa.withExactCurves(all);
        Problems.readAll(
                IntStream.range(0, all.size())
                        .boxed()
                        .filter(i -> isWanted(all.get(i), currency))
                        .toList(),
                i -> {
                    Quotes series = exact.get(i);
                    String file = requireNonNull(files.get(all.get(i).quotes()));
                    String own = series.currency().isEmpty()
                            ? currency.orElseThrow(() -> Place.of(file)
                                    .refuse(
                                            "The file does not say what its currency is.",
                                            "Give the study a currency, or the command --currency."))
                            : series.currency();
                    for (Quotes.Quote quote : series.quotes()) {
                        Day day = new Day(
                                own,
                                quote.date()
                                        .or(() -> date)
                                        .orElseThrow(() -> Place.of(file)
                                                .refuse(
                                                        "The file does not say what its date is.",
                                                        "Add --date, or a column of dates.")));
                        Place place = new Place(file, quote.line(), "");
                        places.putIfAbsent(day, place);
                        Double other = days.computeIfAbsent(day, unused -> new LinkedHashMap<>())
                                .computeIfAbsent(
                                        new Part(series.part(), series.compounding()), unused -> new TreeMap<>())
                                .put(quote.term(), quote.value());
                        if (other != null && other != quote.value()) {
                            throw place.refuse(
                                    Wording.quote(series.name()) + " gives a second " + series.part() + " figure for "
                                            + day.date() + ", which differs from the first.",
                                    "Give one series for each, and publish a correction on its own.");
                        }
                    }
                    return series;
                });
        return Problems.readAll(
                List.copyOf(days.entrySet()),
                day -> requireNonNull(places.get(day.getKey())).build(() -> snapshot(day.getKey(), day.getValue())));
    }

    private static boolean isWanted(Quotes series, Optional<String> currency) {
        return !series.part().isEmpty()
                && (series.currency().isEmpty()
                        || currency.map(series.currency()::equals).orElse(true));
    }

    private Snapshot snapshot(Day day, Map<Part, SortedMap<Double, Double>> parts) {
        Map<String, YieldCurve> curves = new HashMap<>();
        Map<String, Double> spreads = new HashMap<>(), levels = new HashMap<>();
        parts.forEach((part, values) -> {
            if (Snapshot.CURVES.contains(part.name())) {
                Require.that(
                        curves.put(
                                        part.name(),
                                        solvers.zeroCurve(part.compounding().orElseThrow(), values))
                                == null,
                        "Two files give a %s curve for %s.",
                        "Leave one out.",
                        part.name(),
                        day.date());
            } else {
                (part.compounding().isPresent() ? spreads : levels).put(part.name(), requireNonNull(values.get(0.0)));
            }
        });
        return new Snapshot(day.currency(), day.date(), curves, spreads, levels);
    }
}
