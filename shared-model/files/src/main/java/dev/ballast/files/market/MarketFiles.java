package dev.ballast.files.market;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Require;
import dev.ballast.domain.market.Quoting;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.study.Solvers;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.series.Overruling;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.sheet.Sheet;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gathers market data files into snapshots. */
public final class MarketFiles {
    /** What plain files do not say of themselves. A publisher's file needs none of it. */
    public record Options(CurveTerms terms, Optional<DateOrder> dateOrder) {
        public static final Options NONE = new Options(CurveTerms.NONE, Optional.empty());
    }

    /**
     * What is said of one file in particular.
     *
     * @param wanted words from the name of a sheet or a table, or empty for all
     */
    public record Choice(String wanted, TableOptions table, CurveTerms terms) {
        public static final Choice NONE = new Choice("", TableOptions.NONE, CurveTerms.NONE);
    }

    /** @param words the headings and titles of a plain table, which may name a currency */
    private record Source(String file, Quotes series, List<String> words, boolean overruled) {}

    private record Day(String currency, LocalDate date) {}

    private record Part(String name, Optional<Quoting> quoting) {}

    /** One part's figures on one day, by term, and the first series to give any. */
    private record Figures(Source source, SortedMap<Double, Double> byTerm) {}

    private static final int MOST_LISTED = 4;
    private static final List<Function<Cells, List<Quotes>>> PUBLISHERS = List.of(
            BankOfEngland::read, FederalReserve::read, UsTreasury::read, Eiopa::read, Ecb::read, Fred::read, Ons::read);

    private final Options options;
    private final Solvers solvers;
    private final Notes notes;
    private final List<Source> all = new ArrayList<>();
    private final Map<Day, Map<Part, Figures>> days =
            new TreeMap<>(Comparator.comparing(Day::date).thenComparing(Day::currency));

    public MarketFiles(Options options, Solvers solvers, Notes notes) {
        this.options = options;
        this.solvers = solvers;
        this.notes = notes;
    }

    /** Empty if the file is not laid out as any known publisher's is. */
    public static List<Quotes> published(String file, byte[] content, Optional<DateOrder> order) {
        return published(file, content, order, sheet -> true);
    }

    private static List<Quotes> published(
            String file, byte[] content, Optional<DateOrder> order, Predicate<Sheet> wanted) {
        return (Tables.isXml(content) ? List.<Sheet>of() : Sheet.allIn(file, content))
                .stream()
                        .filter(wanted)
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
        Options options = new Options(
                CurveTerms.of(Optional.empty(), Optional.empty(), Optional.empty(), unit, false), Optional.empty());
        return table.findFirst("tenor", "maturity")
                .or(() -> table.columns().stream()
                        .limit(1)
                        .filter(first -> !table.hasNumbersIn(first) && new TenorColumn(first).holdsTenors(table))
                        .findFirst())
                .flatMap(tenors -> new Problems().attempt(() -> PlainMarketFile.read(table, options, new Notes())))
                .map(curves -> curves.stream().map(Quotes::description).collect(joining("; ", "a plain curve: ", ".")));
    }

    /** Returns what the file holds. */
    public List<Quotes> add(String file, byte[] content) {
        return add(file, content, Choice.NONE);
    }

    /** A publisher's file is read as a plain one if the user lays it out, or overrules it. */
    public List<Quotes> add(String file, byte[] content, Choice choice) {
        TableOptions table = choice.table();
        boolean laidOut = table.range().isPresent()
                || table.headingRows().isPresent()
                || !table.columns().isEmpty()
                || choice.terms().overrule();
        Predicate<String> ignored = name -> table.ignore().stream().anyMatch(name::equalsIgnoreCase);
        List<Quotes> published = laidOut
                ? List.of()
                : published(
                        file,
                        content,
                        options.dateOrder(),
                        sheet -> !ignored.test(sheet.name())
                                && (sheet.name().isEmpty()
                                        || sheet.name()
                                                .toLowerCase(Locale.ROOT)
                                                .contains(choice.wanted().toLowerCase(Locale.ROOT))));
        List<Source> found = published.isEmpty()
                ? plain(file, content, choice)
                : published.stream()
                        .filter(series -> !ignored.test(series.name()))
                        .map(series -> new Source(file, agreed(file, series, choice.terms()), List.of(), false))
                        .toList();
        all.addAll(found);
        return found.stream().map(Source::series).toList();
    }

    private List<Source> plain(String file, byte[] content, Choice choice) {
        List<Table> tables = Tables.read(file, content, choice.table());
        Options own = new Options(choice.terms().over(options.terms()), options.dateOrder());
        List<Table> chosen = choice.wanted().isEmpty()
                ? tables
                : List.of(Place.of(file).build(() -> Caption.choose(file, tables, Table::caption, choice.wanted())));
        return chosen.stream()
                .flatMap(table -> PlainMarketFile.read(table, own, notes).stream()
                        .map(series -> new Source(
                                file, series, table.remarks(), own.terms().overrule())))
                .toList();
    }

    private static Quotes agreed(String file, Quotes series, CurveTerms terms) {
        series.quoting()
                .filter(own -> Snapshot.CURVES.contains(series.part()))
                .filter(own -> terms.kind().orElse(own.kind()) != own.kind()
                        || terms.compounding().orElse(own.compounding()) != own.compounding())
                .ifPresent(own -> {
                    throw Place.of(file)
                            .refuse(
                                    "Its publisher gives " + own.words() + ", and the study says otherwise.",
                                    "Remove rates, compounding and coupons. To read the file as a plain table, add "
                                            + Overruling.ANSWER.inStudy() + ".");
                });
        return series;
    }

    /**
     * One for each currency and date, oldest first.
     *
     * @param currency of files that do not say; it also leaves out any other
     * @param date of files that do not say
     */
    public List<Snapshot> snapshots(Optional<String> currency, Optional<LocalDate> date) {
        days.clear();
        Map<Day, Place> places = new HashMap<>();
        List<Quotes> exact =
                Eiopa.withExactCurves(all.stream().map(Source::series).toList());
        Problems.readAll(
                IntStream.range(0, all.size())
                        .boxed()
                        .filter(i -> isWanted(all.get(i).series(), currency))
                        .toList(),
                i -> {
                    Quotes series = exact.get(i);
                    String file = all.get(i).file();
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
                                        new Part(series.part(), series.quoting()),
                                        unused -> new Figures(all.get(i), new TreeMap<>()))
                                .byTerm()
                                .put(quote.term(), quote.value());
                        if (other != null && other != quote.value()) {
                            throw place.refuse(
                                    Wording.quote(series.name()) + " gives a second " + series.part() + " figure for "
                                            + day.date() + ", which differs from the first.",
                                    "Give one series for each, choosing with sheet or ignore, and publish a correction on its own.");
                        }
                    }
                    return series;
                });
        return Problems.readAll(
                List.copyOf(days.entrySet()),
                day -> requireNonNull(places.get(day.getKey())).build(() -> snapshot(day.getKey(), day.getValue())));
    }

    /** Notes what one curve of one of the snapshots was taken to be, and anything odd about it. */
    public void describe(Snapshot snapshot, String curve) {
        requireNonNull(days.get(new Day(snapshot.currency(), snapshot.date()))).forEach((part, figures) -> {
            if (part.name().equals(curve)) {
                Source source = figures.source();
                Place place = Place.of(source.file());
                new CurveReport(
                                part.quoting().orElseThrow(),
                                figures.byTerm(),
                                requireNonNull(snapshot.curves().get(curve)))
                        .tell("The " + curve + " curve in " + source.file(), place, notes);
                Quotes series = source.series();
                CurveOrigin origin = new CurveOrigin(series.name(), source.words(), source.overruled(), place, notes);
                if (series.currency().isEmpty()) {
                    origin.requireCurrency(snapshot.currency());
                }
                if (series.quotes().get(0).date().isEmpty()) {
                    origin.requireDate(snapshot.date());
                }
            }
        });
    }

    /** Warns of each file that gives nothing in a currency up to a date. */
    public void warnOfUnused(String currency, LocalDate date) {
        byFile().forEach((file, series) -> {
            boolean used = series.stream()
                    .anyMatch(one -> one.name().endsWith(Eiopa.VECTOR)
                            || (isWanted(one, Optional.of(currency))
                                    && one.quotes().stream()
                                            .anyMatch(quote ->
                                                    !quote.date().orElse(date).isAfter(date))));
            if (!used) {
                notes.warn(
                        "unused_file",
                        Place.of(file),
                        "Nothing in it is used. It was read as " + listing(series) + ".",
                        "Give a file in " + currency + " up to " + date + ", or remove it.");
            }
        });
    }

    /** A sentence for each file, to explain why a curve is missing. */
    public String contents() {
        return byFile().entrySet().stream()
                .map(file -> " " + file.getKey() + " was read as " + listing(file.getValue()) + ".")
                .collect(joining());
    }

    private Map<String, List<Quotes>> byFile() {
        Map<String, List<Quotes>> byFile = new LinkedHashMap<>();
        all.forEach(source -> byFile.computeIfAbsent(source.file(), unused -> new ArrayList<>())
                .add(source.series()));
        return byFile;
    }

    private static String listing(List<Quotes> all) {
        return all.stream()
                        .sorted(Comparator.comparing(series -> series.part().isEmpty()))
                        .limit(MOST_LISTED)
                        .map(series -> Wording.quote(series.name()) + " ("
                                + (series.quoting().isEmpty() && !series.part().isEmpty()
                                        ? "not a tenor, so taken for an index: "
                                        : "")
                                + series.description() + ")")
                        .collect(joining(", "))
                + (all.size() > MOST_LISTED ? " and " + (all.size() - MOST_LISTED) + " more series" : "");
    }

    private static boolean isWanted(Quotes series, Optional<String> currency) {
        return !series.part().isEmpty()
                && (series.currency().isEmpty()
                        || currency.map(series.currency()::equals).orElse(true));
    }

    private Snapshot snapshot(Day day, Map<Part, Figures> parts) {
        Map<String, YieldCurve> curves = new HashMap<>();
        Map<String, Double> spreads = new HashMap<>(), levels = new HashMap<>();
        parts.forEach((part, figures) -> {
            if (Snapshot.CURVES.contains(part.name())) {
                Require.that(
                        curves.put(part.name(), solvers.zeroCurve(part.quoting().orElseThrow(), figures.byTerm()))
                                == null,
                        "There are two %s curves for %s.",
                        "Leave one out, or list its columns under ignore.",
                        part.name(),
                        day.date());
            } else {
                (part.quoting().isPresent() ? spreads : levels)
                        .put(part.name(), requireNonNull(figures.byTerm().get(0.0)));
            }
        });
        return new Snapshot(day.currency(), day.date(), curves, spreads, levels);
    }
}
