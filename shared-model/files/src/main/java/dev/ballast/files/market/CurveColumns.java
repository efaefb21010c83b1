package dev.ballast.files.market;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Quoting;
import dev.ballast.domain.market.Quoting.Kind;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.series.CurrencySigns;
import dev.ballast.files.series.Overruling;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Sign;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.UnusedColumns;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Settles what the numbers of one curve are, from the file's own words and the user's, and asks where they differ or say too little. */
final class CurveColumns {
    /** What a curve's numbers were settled to be. */
    record Reading(Quoting quoting, RateUnit unit) {
        double value(Column column, Row row) {
            return unit.decimal(column, row);
        }
    }

    private final Table table;
    private final List<Column> columns;
    private final String heading;
    private final List<String> around;
    private final CurveTerms terms;
    private final Notes notes;
    private final Place place;

    /** @param columns one, or one for each term under the same words */
    CurveColumns(Table table, List<Column> columns, CurveTerms terms, Notes notes) {
        this.table = table;
        this.columns = columns;
        this.terms = terms;
        this.notes = notes;
        heading = columns.get(0).heading().text();
        around = Sign.around(table);
        place = columns.get(0).place();
    }

    /** @param byYear whether the rows are a scheme's years, whose rates are as often forward as spot */
    Reading settle(boolean byYear) {
        subject().requireYearlyRates();
        Problems problems = new Problems();
        Optional<Kind> kind = problems.attempt(() -> kind(byYear));
        Optional<Compounding> compounding = kind.flatMap(known -> problems.attempt(() -> compounding(known)));
        Optional<RateUnit> unit =
                kind.isEmpty() && kinds().stream().anyMatch(sign -> sign.meaning() == Kind.DISCOUNT_FACTORS)
                        ? Optional.empty()
                        : problems.attempt(() -> new CurveUnit(table, columns, terms, notes)
                                .settle(kind.equals(Optional.of(Kind.DISCOUNT_FACTORS))));
        problems.refuseIfAny();
        if (kind.orElseThrow() == Kind.FORWARD) {
            subject().requireYearsEndingAtTheirTerms();
        }
        return new Reading(
                place.build(() -> new Quoting(kind.orElseThrow(), compounding.orElseThrow())), unit.orElseThrow());
    }

    CurveSubject subject() {
        return new CurveSubject(table, columns.get(0), terms.overrule(), notes);
    }

    /** Whether a column of words says what the curve is, and so has been used. */
    static boolean describes(Table table, Column column) {
        List<String> labels = Sign.labels(table, column);
        return !labels.isEmpty()
                && labels.stream()
                        .allMatch(label -> Stream.of(
                                        CurveWords.kinds(label),
                                        CurveWords.compoundings(label, false),
                                        CurveWords.curves(label),
                                        CurrencySigns.in(label),
                                        RateUnit.hinted(label).stream().toList())
                                .anyMatch(found -> !found.isEmpty()));
    }

    private List<Sign<Kind>> kinds() {
        return Sign.in(heading, around, CurveWords::kinds);
    }

    private Kind kind(boolean byYear) {
        List<Sign<Kind>> signs = kinds();
        if (terms.kind().isPresent()) {
            Kind stated = terms.kind().get();
            if (signs.isEmpty()
                    || terms.overrule()
                    || signs.stream()
                            .anyMatch(sign -> sign.meaning() == stated
                                    || (sign.meaning() == Kind.FORWARD && stated == Kind.INSTANTANEOUS_FORWARD))
                    || signs.stream().allMatch(CurveWords::namesOnlyTheMarket)) {
                return stated;
            }
            throw table.ask(
                    place,
                    signs.get(0).said() + ", and it is to be read as " + stated.words()
                            + ". Replace what was said of it, or overrule the file.",
                    Stream.concat(answers(signs.get(0).meaning()), Stream.of(Overruling.ANSWER))
                            .toList());
        }
        if (signs.isEmpty() && !byYear) {
            return Kind.SPOT;
        }
        if (signs.isEmpty()) {
            throw table.ask(
                    place,
                    "Nothing says what kind of rates these are.",
                    Stream.of(Kind.values())
                            .flatMap(CurveColumns::answers)
                            .distinct()
                            .toList());
        }
        Sign<Kind> first = signs.get(0);
        // Publishers' forward rates are as often instantaneous, or for the year that starts at the term.
        if (signs.size() > 1 || (first.meaning() == Kind.FORWARD && !byYear)) {
            throw table.ask(
                    place,
                    first.said() + ", so it is not clear that these are spot rates.",
                    withSpot(signs, signs.stream().flatMap(sign -> answers(sign.meaning()))));
        }
        return first.meaning();
    }

    private Compounding compounding(Kind kind) {
        // A note on compounding is plain enough to count wherever it is written.
        List<String> anywhere = Stream.concat(
                        around.stream(),
                        table.columns().stream()
                                .filter(UnusedColumns::isHarmless)
                                .flatMap(column -> Sign.labels(table, column).stream())
                                .filter(label -> Sign.plain(label).contains("compound")))
                .toList();
        List<Sign<Compounding>> signs = kind == Kind.DISCOUNT_FACTORS
                ? List.of()
                : Sign.in(
                        heading,
                        anywhere,
                        text -> CurveWords.compoundings(
                                kind == Kind.PAR ? text : CurveWords.withoutCoupons(text), text.equals(heading)));
        List<Answer> filesOwn =
                signs.stream().map(sign -> answer(kind, sign.meaning())).toList();
        if (terms.compounding().isPresent()) {
            Compounding stated = terms.compounding().get();
            if (signs.isEmpty() || terms.overrule() || signs.stream().anyMatch(sign -> sign.meaning() == stated)) {
                return stated;
            }
            throw table.ask(
                    place,
                    signs.get(0).said() + ", and it is to be read as " + stated.words()
                            + ". Replace what was said of it, or overrule the file.",
                    Stream.concat(filesOwn.stream(), Stream.of(Overruling.ANSWER))
                            .toList());
        }
        if (signs.size() > 1) {
            throw table.ask(place, "The file speaks of more than one way of compounding.", filesOwn);
        }
        if (signs.size() == 1) {
            return signs.get(0).meaning();
        }
        if (kind == Kind.PAR) {
            return coupons();
        }
        if (kind != Kind.DISCOUNT_FACTORS && terms.usual().isEmpty() && CurveWords.hasUnclearBasis(heading)) {
            notes.warn(
                    "assumed_compounding",
                    place,
                    "The heading may speak of compounding, and is not understood.",
                    "Say how the rates compound, as in " + table.written(Answer.of("compounding", "annual", "")) + ".");
        }
        return kind == Kind.INSTANTANEOUS_FORWARD
                ? Compounding.CONTINUOUS
                : terms.usual().orElse(Compounding.ANNUAL);
    }

    /** Most bonds pay half-yearly. Swaps differ from one currency to the next. */
    private Compounding coupons() {
        if (terms.kind().isEmpty() && CurveWords.saysPar(heading)) {
            notes.warn(
                    "assumed_coupons",
                    place,
                    "These par rates are taken to have 2 coupons a year.",
                    "To confirm or change that, add " + table.written(Answer.of("coupons", 2, "")) + ".");
            return Compounding.SEMIANNUAL;
        }
        List<Sign<Kind>> signs = kinds();
        throw table.ask(
                place,
                (signs.isEmpty() ? "These are" : signs.get(0).said() + ", so these are")
                        + " par rates, and nothing says how often their coupons are paid.",
                terms.kind().isPresent() ? answers(Kind.PAR).toList() : withSpot(signs, answers(Kind.PAR)));
    }

    private static List<Answer> withSpot(List<Sign<Kind>> signs, Stream<Answer> answers) {
        boolean saysSpot = signs.stream().anyMatch(sign -> sign.meaning() == Kind.SPOT);
        return Stream.concat(answers, answers(Kind.SPOT).map(spot -> saysSpot ? spot : Overruling.with(spot)))
                .distinct()
                .toList();
    }

    private static Answer answer(Kind kind, Compounding compounding) {
        return kind == Kind.PAR && compounding != Compounding.CONTINUOUS
                ? Answer.of("coupons", compounding.timesAYear(), "if that is how many are paid a year")
                : Answer.of("compounding", compounding.key(), "if they are " + compounding.words());
    }

    static Stream<Answer> answers(Kind kind) {
        return switch (kind) {
            case SPOT -> Stream.of(Answer.of("rates", kind.key(), "if each is the zero-coupon rate to its term"));
            case FORWARD ->
                Stream.concat(
                        Stream.of(Answer.of("rates", kind.key(), "if each is for the year that ends at its term")),
                        answers(Kind.INSTANTANEOUS_FORWARD));
            case INSTANTANEOUS_FORWARD ->
                Stream.of(Answer.of("rates", kind.key(), "if each is for the instant of its term"));
            case DISCOUNT_FACTORS -> Stream.of(Answer.of("rates", kind.key(), "if each is today's price of 1"));
            case PAR ->
                Stream.of(Map.entry(1, "yearly"), Map.entry(2, "half-yearly"), Map.entry(4, "quarterly"))
                        .map(paid -> new Answer(
                                "rates: par, coupons: " + paid.getKey(),
                                "--rates par --coupons " + paid.getKey(),
                                "if they are par or swap rates with " + paid.getValue() + " coupons"));
        };
    }
}
