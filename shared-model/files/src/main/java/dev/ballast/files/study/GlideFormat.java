package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Glide paths: mixes that follow one another by date, or by funding level. */
record GlideFormat(Key<Investment.ConstantMix> weights, Optional<LocalDate> valuationDate) {
    private static final int MOST_STEPS = 30;

    private record Step(double at, boolean triggered, Investment.ConstantMix mix) {}

    Shape<Investment> shape() {
        Key<List<Step>> steps = Key.required(
                "steps", step().oneOrMore(), "The later mixes, each with a year, a date or a funding_level.");
        return Shapes.mapping(
                List.of(weights, steps),
                fields -> fields.placeOf(steps).build(() -> glide(fields.get(weights), fields.get(steps))));
    }

    private static Investment glide(Investment.ConstantMix first, List<Step> steps) {
        Require.that(steps.size() <= MOST_STEPS, "There are more than %s steps.", "Use fewer.", MOST_STEPS);
        Require.that(
                steps.stream().map(Step::triggered).distinct().count() == 1,
                "Some steps are by date and some by funding level.",
                "Use one or the other.");
        Require.that(
                IntStream.range(1, steps.size())
                        .allMatch(i -> steps.get(i - 1).at() < steps.get(i).at()),
                "The steps are out of order.",
                "List them from the earliest or lowest.");
        if (steps.get(0).triggered()) {
            return new Investment.TriggeredGlide(
                    first,
                    steps.stream()
                            .map(step -> new Investment.TriggeredGlide.Step(step.at(), step.mix()))
                            .toList());
        }
        List<Investment.ConstantMix> mixes = new ArrayList<>();
        Step from = new Step(0, false, first);
        for (Step to : steps) {
            while (mixes.size() < to.at()) {
                mixes.add(from.mix().towards(to.mix(), (mixes.size() - from.at()) / (to.at() - from.at())));
            }
            from = to;
        }
        mixes.add(from.mix());
        return new Investment.DatedGlide(mixes);
    }

    private Shape<Step> step() {
        Key<Double> year = Key.optional(
                "year",
                NumberShapes.whole(1, Limits.YEARS).map(Integer::doubleValue),
                "When the mix is reached, counting from the valuation date.");
        Key<Double> date = Key.optional("date", Shapes.DATE.map(this::yearsUntil), "The same, as a date.");
        Key<Double> level =
                Key.optional("funding_level", NumberShapes.above(0, 10), "Or the funding level at which it is taken.");
        return Shapes.mapping(List.of(year, date, level, weights), fields -> {
            List<Double> given = Stream.of(year, date, level)
                    .flatMap(key -> fields.find(key).stream())
                    .toList();
            Require.that(given.size() == 1, "A step needs just one of year, date and funding_level.", "Give one.");
            return new Step(given.get(0), fields.isWritten(level), fields.get(weights));
        });
    }

    /** To the nearest month, so that an anniversary is a whole year. */
    private double yearsUntil(LocalDate date) {
        Require.that(
                valuationDate.isPresent(),
                "A date needs a valuation date to count from.",
                "Add valuation_date at the top of the study, or give a year.");
        double years = Math.round(12 * ChronoUnit.DAYS.between(valuationDate.orElseThrow(), date) / 365.25) / 12.0;
        Require.that(
                years > 0 && years <= Limits.YEARS,
                "That is not within %s years after the valuation date.",
                "Correct it.",
                Limits.YEARS);
        return years;
    }
}
