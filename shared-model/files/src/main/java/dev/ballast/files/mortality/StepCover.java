package dev.ballast.files.mortality;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Wording;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Settles whether each rate is for one year of age or for all the years to the next row.
 *
 * @param chances of dying, at the first age of each row
 */
record StepCover(AgeTable source, Column values, NavigableMap<Integer, Double> chances) {
    private static final Pattern ABRIDGED = Pattern.compile(
            "(?<!un)abridged|abrege|abgekurzt|verkorte|abreviada|(five|5).year (probabilit|chance)|x ?\\+ ?[n5]\\b");

    private static final String SEVERAL = "(?<![\\d.])([2-9]|[1-9]\\d|two|three|five|ten).years?";
    private static final Pattern SEVERAL_YEARS =
            Pattern.compile("(?<![\\p{L}\\d.])([2-9]|[1-9][05])_?[qp][_(]?x(?!\\p{L})"
                    + "|(dying|death|surviving|survival) ((within|in|over|for) )?(the )?(next )?" + SEVERAL
                    + "(?! (age|of age|period \\d))"
                    + "|" + SEVERAL + " ((death|survival) )?(probabilit|chance|risk)");

    private static final Pattern PART_OF_A_YEAR =
            Pattern.compile("(month|quarter|week)ly(?! (annuit|pension|pai|pay))|per (month|quarter|week)");

    /** How far the deaths that a reading implies may be from those that the file's own lx or ex show. */
    private static final double AGREEMENT = 1.4;

    /** About the heaviest yearly mortality in a modern table is this at 65, and grows at this force with age. */
    private static final double HEAVY_AT_65 = 0.03, AGEING = 0.085;

    private record Evidence(Column witness, RatesCover cover) {}

    /** Empty where nothing but the size of the rates could tell. */
    Optional<RatesCover> forChances(Optional<RatesCover> stated) {
        if (!hasGaps() && !source.hasWideBands()) {
            if (!stated.equals(Optional.of(RatesCover.ONE_YEAR))) {
                refuseIfForSeveralYears();
                refuseIfForPartOfAYear();
            }
            return Optional.of(RatesCover.ONE_YEAR);
        }
        Optional<Evidence> evidence = Stream.of(LifeFunction.LX, LifeFunction.EX)
                .flatMap(function -> evidence(function).stream())
                .findFirst();
        if (evidence.isPresent()
                && stated.isPresent()
                && stated.get() != evidence.get().cover()) {
            Column witness = evidence.get().witness();
            throw source.table()
                    .ask(
                            values.place(),
                            witness.label() + " shows that each rate is for "
                                    + (evidence.get().cover() == RatesCover.ONE_YEAR ? "one year" : "its whole step")
                                    + ", and not what was given. Leave that setting out.",
                            List.of(Answer.ignoring(List.of(witness.reference()), "only if that column is wrong")));
        }
        Optional<RatesCover> known =
                evidence.map(Evidence::cover).or(() -> stated).or(this::headed);
        if (known.isEmpty() && source.hasWideBands()) {
            if (!hasGaps() && witness(LifeFunction.LX).isPresent()) {
                return Optional.of(RatesCover.WHOLE_STEP);
            }
            throw ask("The ages are in bands");
        }
        if (known.isEmpty()) {
            refuseIfAbridged();
        }
        return known;
    }

    /** A central rate is a yearly one either way. For a whole step it holds throughout, and is not interpolated. */
    RatesCover forCentralRates(Optional<RatesCover> stated) {
        if (!hasGaps() || source.hasWideBands()) {
            return RatesCover.ONE_YEAR;
        }
        return stated.or(this::headed).orElseGet(() -> {
            refuseIfAbridged();
            return RatesCover.ONE_YEAR;
        });
    }

    /** Judged at the oldest step up to 95, where five years' deaths are most unlike one's. */
    void refuseIfTooHeavyForOneYear() {
        chances.subMap(50, true, 95, true).descendingMap().entrySet().stream()
                .filter(rate -> width(rate.getKey()) > 1 && rate.getValue() < 1)
                .findFirst()
                .filter(rate -> rate.getValue() > HEAVY_AT_65 * Math.exp(AGEING * (rate.getKey() - 65)))
                .ifPresent(rate -> {
                    throw ask("The ages are in steps, and the rate at " + rate.getKey() + " is high for one year");
                });
    }

    private Optional<RatesCover> headed() {
        return Optional.of(RatesCover.WHOLE_STEP).filter(unused -> LifeFunction.isForAStep(values));
    }

    /** A heading that names its function outranks the titles and notes. */
    private Optional<String> signOfSeveralYears() {
        return Stream.concat(
                        Stream.of(values.heading().text()),
                        LifeFunction.of(values).isPresent() ? Stream.empty() : source.table().remarks().stream())
                .filter(text -> SEVERAL_YEARS.matcher(Caption.plain(text)).find())
                .findFirst();
    }

    private void refuseIfForSeveralYears() {
        signOfSeveralYears().ifPresent(text -> {
            throw source.table()
                    .ask(
                            values.place(),
                            Wording.quote(text)
                                    + " speaks of chances over several years, but the rows are a year apart."
                                    + " Give one-year chances or survivors, or keep only the rows whose periods follow one another.",
                            List.of(Answer.of(
                                    "rates_cover",
                                    "one_year",
                                    "only if the file is wrong, and each is for one year of age")));
        });
    }

    private void refuseIfForPartOfAYear() {
        if (PART_OF_A_YEAR.matcher(Caption.plain(values.heading().text())).find()) {
            throw source.table()
                    .ask(
                            values.place(),
                            "The heading speaks of chances over part of a year. Give yearly ones: for n periods in a year, 1 - (1 - q)^n.",
                            List.of(Answer.of(
                                    "rates_cover", "one_year", "only if each is already for one year of age")));
        }
    }

    private void refuseIfAbridged() {
        if (Stream.concat(Stream.of(values.heading().text()), source.table().remarks().stream())
                .anyMatch(text -> ABRIDGED.matcher(Caption.plain(text)).find())) {
            throw ask("The file speaks of an abridged table");
        }
        if (signOfSeveralYears().isPresent()) {
            throw ask("The file speaks of chances over several years");
        }
        if (chances.keySet().stream().limit(4).toList().equals(List.of(0, 1, 5, 10))) {
            throw ask("The ages run 0, 1, 5, 10, as an abridged table's do");
        }
    }

    private BadInputException ask(String sign) {
        return source.table()
                .ask(
                        source.table().headerPlace(),
                        sign + ". A rate could be for one year, or for all the years to the next row.",
                        List.of(
                                Answer.of("rates_cover", "whole_step", "if each is for all the years to the next row"),
                                Answer.of("rates_cover", "one_year", "if each is for one year of age")));
    }

    /**
     * Sums the force of mortality over the steps in three ways. As whole steps it is {@code -ln(1 - q)}, and as single years
     * {@code n} times the mean of that at the step's two ends. The file's own is {@code -ln p}, where
     * {@code p = l(x + n) / l(x)}, or {@code (e(x) - n/2) / (e(x + n) + n/2)} with deaths spread evenly.
     */
    private Optional<Evidence> evidence(LifeFunction function) {
        return witness(function).flatMap(witness -> {
            NavigableMap<Integer, Double> known = source.sample(witness);
            double shown = 0, asSteps = 0, asYears = 0;
            for (Map.Entry<Integer, Double> rate : chances.entrySet()) {
                int years = width(rate.getKey());
                Double start = known.get(rate.getKey()), end = known.get(rate.getKey() + years);
                if (years < 2 || start == null || end == null || rate.getValue() >= 1) {
                    continue;
                }
                double surviving =
                        function == LifeFunction.LX ? end / start : (start - years / 2.0) / (end + years / 2.0);
                // Deaths are far from even in a step that few survive.
                if (surviving > (function == LifeFunction.LX ? 0 : 0.4)) {
                    double force = -Math.log1p(-rate.getValue()),
                            next = chances.getOrDefault(rate.getKey() + years, 1.0);
                    shown -= Math.log(surviving);
                    asSteps += force;
                    asYears += years * (next < 1 ? (force - Math.log1p(-next)) / 2 : force);
                }
            }
            if (agree(shown, asSteps) == agree(shown, asYears)) {
                return Optional.empty();
            }
            return Optional.of(
                    new Evidence(witness, agree(shown, asSteps) ? RatesCover.WHOLE_STEP : RatesCover.ONE_YEAR));
        });
    }

    /** The one column of that function which is for the same lives. */
    private Optional<Column> witness(LifeFunction function) {
        RateColumns columns = new RateColumns(source);
        List<Column> all = source.valueColumns().stream()
                .filter(column -> columns.function(column).equals(Optional.of(function))
                        && Caption.sexIn(column.heading().whole())
                                .equals(Caption.sexIn(values.heading().whole())))
                .toList();
        List<Column> own = all.size() == 1
                ? all
                : all.stream()
                        .filter(column -> column.heading()
                                .groups()
                                .equals(values.heading().groups()))
                        .toList();
        return own.stream().findFirst().filter(unused -> own.size() == 1);
    }

    private boolean hasGaps() {
        return chances.keySet().stream().anyMatch(age -> width(age) > 1);
    }

    private int width(int age) {
        return requireNonNullElse(chances.higherKey(age), age) - age;
    }

    private static boolean agree(double first, double second) {
        return first < AGREEMENT * second && second < AGREEMENT * first;
    }
}
