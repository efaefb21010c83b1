package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.Eligibility;
import dev.ballast.domain.members.Rates;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.mortality.Frequency;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.List;
import java.util.stream.IntStream;

/** A member scheme's {@code benefits}. */
record BenefitsFormat(RatesFormat rates) {
    private static final int EARLIEST_RETIREMENT = 55;
    private static final Shape<Integer> YEARS = NumberShapes.whole(0, 70);

    private static final Key<List<Tranche>> TRANCHES = Key.required(
            "tranches",
            TrancheFormat.SHAPE,
            "Each set of rules that pension has been earned under, by name, oldest first.");
    private static final Key<Frequency> PAYMENT = Key.optional(
                    "payment",
                    Shapes.choice(Frequency.class),
                    "How often pensions are paid; in advance unless it says otherwise.")
            .orElse(Frequency.MONTHLY);
    private static final Key<Double> SPOUSE = Key.optional(
                    "spouse_pension",
                    NumberShapes.SHARE,
                    "The share of a pension, before commutation, that goes on to a spouse.")
            .orElse(0.0);
    private static final Key<Integer> CHILDREN_UNTIL = Key.optional(
                    "children_until",
                    NumberShapes.whole(0, 30),
                    "A dependant younger than this is paid only until then.")
            .orElse(23);
    private static final Key<Double> CONTRIBUTIONS = Key.optional(
                    "member_contributions", NumberShapes.SHARE, "The share of salary that members pay.")
            .orElse(0.0);
    private static final Key<Integer> CLOSES_AFTER = Key.optional(
                    "closes_after", NumberShapes.whole(0, Limits.YEARS), "Years until accrual stops, or 0 if it has.")
            .orElse(Benefits.NEVER_CLOSES);

    Shape<Benefits> shape() {
        Key<Benefits.Retirement> retirement =
                Shapes.section("retirement", retirement(), "When actives can retire, and on what terms.");
        Key<Benefits.Leaving> leaving = Shapes.section("leaving", leaving(), "What leavers get.");
        Key<Benefits.IllHealth> illHealth = Shapes.section("ill_health", illHealth(), "Retirement in ill health.");
        Key<Benefits.DeathInService> death =
                Shapes.section("death_in_service", deathInService(), "What is paid on death in service.");
        return Shapes.mapping(
                List.of(
                        TRANCHES,
                        PAYMENT,
                        SPOUSE,
                        CHILDREN_UNTIL,
                        CONTRIBUTIONS,
                        CLOSES_AFTER,
                        retirement,
                        leaving,
                        illHealth,
                        death),
                fields -> new Benefits(
                        fields.get(TRANCHES),
                        fields.get(PAYMENT),
                        fields.get(SPOUSE),
                        fields.get(CHILDREN_UNTIL),
                        fields.get(CONTRIBUTIONS),
                        fields.get(CLOSES_AFTER),
                        fields.get(retirement),
                        fields.get(leaving),
                        fields.get(illHealth),
                        fields.get(death)));
    }

    private Shape<Benefits.Retirement> retirement() {
        Key<List<Eligibility>> unreduced = Key.optional(
                        "unreduced", eligibility().list(), "Ways to retire before retirement age with no reduction.")
                .orElse(List.of());
        Key<List<Eligibility>> early = Key.optional("early", eligibility().list(), "Ways to retire with a reduction.")
                .orElse(List.of(new Eligibility(EARLIEST_RETIREMENT, 0, 0, 0)));
        Key<Double> reduction = Key.optional(
                        "early_reduction",
                        NumberShapes.between(0, 0.5),
                        "Taken off, compounding, for each year before a tranche's retirement age.")
                .orElse(0.0);
        Key<Rates> factors = Key.optional("early_factors", rates.factors(), "Or factors that multiply the pension.");
        Key<Double> late = Key.optional(
                        "late_increase", NumberShapes.between(0, 0.5), "Added, compounding, for each year after it.")
                .orElse(0.0);
        return Shapes.mapping(List.of(unreduced, early, reduction, factors, late), fields -> {
            Require.that(
                    !fields.isWritten(reduction) || !fields.isWritten(factors),
                    "Both early_reduction and early_factors are given.",
                    "Keep one of them.");
            return new Benefits.Retirement(
                    fields.get(unreduced),
                    fields.get(early),
                    fields.find(factors).orElseGet(() -> compounding(fields.get(reduction))),
                    fields.get(late));
        });
    }

    private static Rates compounding(double reduction) {
        return new Rates(List.of(new Rates.Table(
                Rates.By.YEARS_TO_RETIREMENT,
                0,
                IntStream.rangeClosed(0, 75)
                        .mapToObj(years -> Math.pow(1 - reduction, years))
                        .toList())));
    }

    private static Shape<Eligibility> eligibility() {
        Key<Integer> age =
                Key.optional("age", NumberShapes.AGE, "The least age.").orElse(0);
        Key<Integer> service =
                Key.optional("service", YEARS, "The least service.").orElse(0);
        Key<Integer> points = Key.optional("points", NumberShapes.whole(0, 200), "The least age plus service.")
                .orElse(0);
        Key<Integer> opening = Key.optional("opening_service", YEARS, "The least service on the valuation date.")
                .orElse(0);
        return Shapes.mapping(
                List.of(age, service, points, opening),
                fields ->
                        new Eligibility(fields.get(age), fields.get(service), fields.get(points), fields.get(opening)));
    }

    private static Shape<Benefits.Leaving> leaving() {
        Key<Integer> vesting = Key.optional(
                        "vesting_years", YEARS, "With less service, a leaver gets a refund and no pension.")
                .orElse(0);
        Key<Double> interest = Key.optional(
                        "refund_interest", NumberShapes.RATE, "Added to contributions until they are refunded.")
                .orElse(0.0);
        return Shapes.mapping(
                List.of(vesting, interest), fields -> new Benefits.Leaving(fields.get(vesting), fields.get(interest)));
    }

    private Shape<Benefits.IllHealth> illHealth() {
        Key<Integer> service = Key.optional("minimum_service", YEARS, "With less, the member is treated as a leaver.")
                .orElse(0);
        Key<Double> enhancement = enhancement();
        Key<Rates> factors = Key.optional("factors", rates.factors(), "Multiply the pension.")
                .orElse(Rates.flat(1));
        return Shapes.mapping(
                List.of(service, enhancement, factors),
                fields -> new Benefits.IllHealth(fields.get(service), fields.get(enhancement), fields.get(factors)));
    }

    private static Shape<Benefits.DeathInService> deathInService() {
        Key<Double> lumpSum = Key.optional("lump_sum", NumberShapes.between(0, 50), "A multiple of salary.")
                .orElse(0.0);
        Key<Double> enhancement = enhancement();
        return Shapes.mapping(
                List.of(lumpSum, enhancement),
                fields -> new Benefits.DeathInService(fields.get(lumpSum), fields.get(enhancement)));
    }

    private static Key<Double> enhancement() {
        return Key.optional(
                        "enhancement",
                        NumberShapes.SHARE,
                        "The share of the service to retirement age that is credited.")
                .orElse(0.0);
    }
}
