package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.DurationEconomy;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.scheme.GrowingPension;
import dev.ballast.domain.scheme.Joiner;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Simulation;
import dev.ballast.files.mortality.TableUse;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The schemes of Boulier's, Scheller's and Blake's papers. */
final class PaperSchemesFormat {
    private static final String TOLERANCE = " tolerance of risk, in money: the scale of an exponential utility.";

    /** Scheller and Pézier's 40 and 15, against a pension worth about 120. */
    private static final double MEMBER_SHARE = 1.0 / 3, SPONSOR_SHARE = 1.0 / 8;

    private PaperSchemesFormat() {}

    static Shape<GrowingPension> growingPension() {
        Key<Double> pension = Key.required("pension", NumberShapes.POSITIVE_MONEY, "Paid in the first year.");
        Key<Double>
                growth =
                        Key.optional("growth", NumberShapes.RATE, "Of the pensions, and of everything else.")
                                .orElse(0.0),
                discount = Key.required("discount", NumberShapes.above(0, 1), "The rate of interest.");
        Key<Boolean> continuous = Key.optional(
                        "continuous",
                        Shapes.FLAG,
                        "Whether those rates are forces and pensions flow through the year, in place of being paid at its start.")
                .orElse(false);
        Key<Double> liability = Key.optional(
                "liability",
                NumberShapes.POSITIVE_MONEY,
                "The default is the value of the first year's pension for liability_years.");
        Key<Integer> years = Key.optional("liability_years", NumberShapes.whole(1, 1000), "Default 30.")
                .orElse(30);
        Key<Double> cost = Key.optional("normal_cost", NumberShapes.MONEY, "In the first year.")
                .orElse(0.0);
        return Shapes.mapping(List.of(pension, growth, discount, continuous, liability, years, cost), fields -> {
            boolean flows = fields.get(continuous);
            double rate = fields.get(discount),
                    gap = rate - fields.get(growth),
                    yearlyRate = flows ? Math.expm1(rate) : rate;
            double annuity =
                    -Math.expm1(-fields.get(years) * Math.log1p(yearlyRate)) / (flows ? rate : rate / (1 + rate));
            return new GrowingPension(
                    fields.get(pension) * (flows && gap != 0 ? -Math.expm1(-gap) / gap : 1),
                    fields.find(liability).orElse(fields.get(pension) * annuity),
                    fields.get(cost),
                    flows ? Math.expm1(fields.get(growth)) : fields.get(growth),
                    yearlyRate);
        });
    }

    static Shape<SavingsAccount> guaranteedAccount() {
        Key<Double>
                member = Key.required("member_risk_tolerance", NumberShapes.POSITIVE_MONEY, "The member's" + TOLERANCE),
                sponsor =
                        Key.required(
                                "sponsor_risk_tolerance", NumberShapes.POSITIVE_MONEY, "The sponsor's" + TOLERANCE);
        return Shapes.mapping(
                List.of(member, sponsor), fields -> new SavingsAccount(fields.get(member), fields.get(sponsor), null));
    }

    static Shape<SavingsAccount> joiner(StudyContext context, Optional<Economy> economy) {
        Key<Integer> age = Key.required("age", NumberShapes.whole(14, 88), "On joining."),
                retirement = Key.required("retirement_age", NumberShapes.whole(16, 90), "When the pension starts.");
        Key<Double> salary = Key.required("salary", NumberShapes.PAY, "In the first year."),
                salaryGrowth = Key.required("salary_growth", NumberShapes.RATE, "Yearly.");
        Key<Double> fraction = Key.required("pension_fraction", NumberShapes.above(0, 2), "Of the last year's salary."),
                pensionGrowth = Key.required("pension_growth", NumberShapes.RATE, "Yearly, from that year on.");
        Key<Double> tax = Key.optional(
                        "tax_relief", NumberShapes.between(0, 0.9), "The rate by which contributions are grossed up.")
                .orElse(0.0);
        Key<Mortality> mortality = Key.required(
                "mortality",
                new MortalityFormat(context.files(), Optional.empty()).shape().named("mortality"),
                "The member's life table.");
        Key<Double> aversion = Key.optional(
                        "risk_aversion", NumberShapes.above(0, 1000), "For investing any excess. Default 1.25.")
                .orElse(1.25);
        Key<Boolean> mirrored = Key.optional(
                        "mirrored",
                        Shapes.FLAG,
                        "A diagnostic: discounts future contributions in reverse order, as the paper's example seems to.")
                .orElse(false);
        Key<Double>
                member = Key.optional("member_risk_tolerance", NumberShapes.POSITIVE_MONEY, "The member's" + TOLERANCE),
                sponsor =
                        Key.optional(
                                "sponsor_risk_tolerance", NumberShapes.POSITIVE_MONEY, "The sponsor's" + TOLERANCE);
        return Shapes.mapping(
                List.of(
                        age,
                        retirement,
                        salary,
                        salaryGrowth,
                        fraction,
                        pensionGrowth,
                        tax,
                        mortality,
                        aversion,
                        mirrored,
                        member,
                        sponsor),
                fields -> {
                    int years = fields.get(retirement) - fields.get(age);
                    Require.that(
                            economy.filter(DurationEconomy.class::isInstance).isPresent(),
                            "A joiner's plan is made from the durations of assets.",
                            "Set economy.model to duration, and mend any problems in it.");
                    Require.that(
                            context.simulation().map(Simulation::years).orElse(years) == years && years > 1,
                            "The member retires after %s years, and a plan runs for just that long and at least two.",
                            "Set simulation.years to that, or correct the ages.",
                            years);
                    Mortality table = fields.get(mortality);
                    int firstYear = context.valuationDate()
                            .map(MembersFormat::firstYear)
                            .orElse(table.improvement().baseYear());
                    context.files()
                            .mortality()
                            .review(TableUse.forLife("Mortality", table, fields.get(age)), firstYear);
                    double[] alive = table.bornIn(firstYear - fields.get(age)).survivalFrom(fields.get(age));
                    Joiner joiner = new Joiner(
                            fields.get(salary),
                            fields.get(salaryGrowth),
                            years,
                            fields.get(tax),
                            fields.get(fraction)
                                    * fields.get(salary)
                                    * Math.pow(1 + fields.get(salaryGrowth), years - 1)
                                    * (1 + fields.get(pensionGrowth)),
                            fields.get(pensionGrowth),
                            DoubleStream.of(alive).boxed().toList(),
                            fields.get(aversion),
                            fields.get(mirrored));
                    double owed = context.solvers()
                            .plan(joiner, (DurationEconomy) economy.orElseThrow())
                            .liabilityAtRetirement();
                    return new SavingsAccount(
                            fields.find(member).orElse(MEMBER_SHARE * owed),
                            fields.find(sponsor).orElse(SPONSOR_SHARE * owed),
                            joiner);
                });
    }
}
