package dev.ballast.files.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.domain.Require;
import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.BySex;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Rates;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.study.RatesFileFormat.Content;
import dev.ballast.files.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A member scheme's {@code bases}, by name. */
final class BasisFormat {
    private record Discount(Curve before, Curve after) {}

    private record Commutation(double share, Rates factors) {}

    private static final Key<String> BASED_ON =
            Key.optional("based_on", Shapes.TEXT, "An earlier basis, whose keys this one takes unless it has its own.");
    private static final Key<FundingMethod> METHOD = Key.optional(
                    "method", Shapes.choice(FundingMethod.class), "The funding method.")
            .orElse(FundingMethod.PROJECTED_UNIT);
    private static final Key<BySex<Double>> MARRIED = Key.optional(
                    "married",
                    bySex(sex -> NumberShapes.SHARE),
                    "The share who have a spouse when their pension starts.")
            .orElse(BySex.both(0.8));
    private static final Key<Integer> HUSBAND_OLDER_BY = Key.optional(
                    "husband_older_by", NumberShapes.whole(-20, 20), "Years.")
            .orElse(3);
    private static final Key<Boolean> ALL_LEAVE = Key.optional(
                    "all_leave", Shapes.FLAG, "Whether every active leaves service on the valuation date.")
            .orElse(false);

    private final Key<Discount> discount;
    private final Key<InflationFormat.Assumed> inflation;
    private final Key<Curve> salaryGrowth;
    private final Key<BySex<Rates>> salaryScale;
    private final Key<BySex<Mortality>> mortality, beforeRetirement, illHealthMortality, dependantMortality;
    private final Key<BySex<Rates>> withdrawal, illHealth, earlyRetirement, retirement;
    private final Key<Commutation> commutation;

    BasisFormat(YearlyFormats yearly) {
        StudyFiles files = yearly.files();
        RatesFormat rates = new RatesFormat(files);
        Shape<BySex<Mortality>> tables = bySex(
                sex -> new MortalityFormat(files, Optional.of(sex)).shape().named("mortality"));
        Function<Content, Shape<BySex<Rates>>> chances =
                cause -> bySex(sex -> rates.chances(cause).named("chances"));
        Demographic.Decrements none = Demographic.Decrements.NONE;
        discount = Key.required(
                "discount",
                discount(yearly.discountCurve()),
                "A rate, a curve, or one of those before_retirement and one after_retirement.");
        inflation = Key.required(
                "inflation",
                InflationFormat.shape(yearly),
                "A rate, a curve, or one of those for rpi and one for cpi.");
        salaryGrowth = Key.optional("salary_growth", yearly.curve(), "General growth in salaries. The default is RPI.");
        salaryScale = Key.optional("salary_scale", bySex(sex -> rates.salaryScale()), "Yearly rises on top of that.")
                .orElse(BySex.both(Rates.ZERO));
        mortality = Key.required(
                "mortality", tables, "Pensioners' mortality, and everyone else's unless they have their own.");
        beforeRetirement = Key.optional(
                "mortality_before_retirement",
                bySex(sex -> new MortalityFormat(files, Optional.of(sex))
                        .shapeBeforeRetirement()
                        .named("mortality")),
                "That of actives and deferreds.");
        illHealthMortality = Key.optional("ill_health_mortality", tables, "That of future ill-health pensioners.");
        dependantMortality = Key.optional("dependant_mortality", tables, "That of spouses and other dependants.");
        withdrawal = Key.optional(
                        "withdrawal", chances.apply(Content.WITHDRAWALS), "The yearly chance of leaving service.")
                .orElse(none.withdrawal());
        illHealth = Key.optional(
                        "ill_health", chances.apply(Content.ILL_HEALTH), "The yearly chance of retiring in ill health.")
                .orElse(none.illHealth());
        earlyRetirement = Key.optional(
                        "early_retirement",
                        chances.apply(Content.RETIREMENTS),
                        "The yearly chance of retiring with a reduction.")
                .orElse(none.earlyRetirement());
        retirement = Key.optional(
                        "retirement",
                        chances.apply(Content.RETIREMENTS),
                        "The yearly chance of retiring without one. By default everyone does at once.")
                .orElse(none.retirement());
        commutation = Key.optional("commutation", commutation(rates), "Pension given up for cash.")
                .orElse(new Commutation(0, Rates.ZERO));
    }

    Shape<List<Basis>> shape() {
        Shape<Map<String, Fields>> each = Shapes.mapping(
                        List.of(
                                BASED_ON,
                                METHOD,
                                discount,
                                inflation,
                                InflationFormat.VOLATILITY,
                                salaryGrowth,
                                salaryScale,
                                mortality,
                                beforeRetirement,
                                illHealthMortality,
                                dependantMortality,
                                withdrawal,
                                illHealth,
                                earlyRetirement,
                                retirement,
                                MARRIED,
                                HUSBAND_OLDER_BY,
                                commutation,
                                ALL_LEAVE),
                        fields -> fields)
                .byName();
        return Shape.of(
                node -> Problems.readAll(
                        List.copyOf(each.read(withInheritance(node.asMapping())).entrySet()),
                        named -> basis(named.getKey(), named.getValue())),
                () -> {
                    // What is required may come from another basis.
                    ObjectNode schema = each.schema();
                    schema.withObjectProperty("additionalProperties").remove("required");
                    return schema;
                });
    }

    private static Node withInheritance(Node.Mapping bases) {
        int count = bases.entries().size();
        Require.that(
                count > 0 && count <= Limits.BASES,
                "There are %s bases.",
                "Give from 1 to " + Limits.BASES + ".",
                count);
        Map<String, Node> complete = new LinkedHashMap<>();
        bases.entries().forEach((name, written) -> {
            Map<String, Node> keys = new LinkedHashMap<>(written.asMapping().entries());
            written.asMapping()
                    .get(BASED_ON.name())
                    .ifPresent(parent -> Optional.ofNullable(complete.get(parent.asText()))
                            .orElseThrow(() -> parent.place()
                                    .refuse(
                                            "No basis above this one is called " + Wording.quote(parent.asText()) + ".",
                                            Wording.suggest(parent.asText(), complete.keySet())))
                            .asMapping()
                            .entries()
                            .forEach(keys::putIfAbsent));
            complete.put(name, new Node.Mapping(written.place(), keys));
        });
        return new Node.Mapping(bases.place(), complete);
    }

    private Basis basis(String name, Fields fields) {
        Discount rates = fields.get(discount);
        InflationFormat.Assumed prices = fields.get(inflation);
        BySex<Mortality> pensioners = fields.get(mortality);
        return new Basis(
                fields.place().build(() -> MembersFormat.label(name)),
                fields.get(METHOD),
                new Financial(
                        rates.before(),
                        rates.after(),
                        prices.rpi(),
                        prices.cpi(),
                        fields.find(salaryGrowth).orElse(prices.rpi()),
                        fields.get(InflationFormat.VOLATILITY),
                        payFollowsPrices(fields)),
                new Demographic(
                        new Demographic.Tables(
                                fields.find(beforeRetirement).orElse(pensioners),
                                pensioners,
                                fields.find(illHealthMortality).orElse(pensioners),
                                fields.find(dependantMortality).orElse(pensioners)),
                        new Demographic.Decrements(
                                fields.get(withdrawal),
                                fields.get(illHealth),
                                fields.get(earlyRetirement),
                                fields.get(retirement)),
                        fields.get(salaryScale),
                        fields.get(MARRIED),
                        fields.get(HUSBAND_OLDER_BY),
                        fields.get(commutation).share(),
                        fields.get(commutation).factors(),
                        fields.get(ALL_LEAVE)));
    }

    /** Beside the market's inflation, pay growth that the basis states for itself stays, as it would in a run on a later snapshot. */
    private boolean payFollowsPrices(Fields fields) {
        return fields.written(inflation).filter(YearlyFormats::namesMarketCurve).isEmpty()
                || fields.written(salaryGrowth)
                        .map(YearlyFormats::namesMarketCurve)
                        .orElse(true);
    }

    private static Shape<Commutation> commutation(RatesFormat rates) {
        Key<Double> share = Key.required("share", NumberShapes.SHARE, "The share of pension given up.");
        Key<Rates> factor =
                Key.required("factor", rates.multiples(), "The cash for each 1 of it, which may depend on age.");
        return Shapes.mapping(List.of(share, factor), fields -> {
            Require.that(
                    fields.get(factor).tables().stream().allMatch(table -> table.by() == Rates.By.AGE),
                    "Commutation factors depend on age alone.",
                    "Set by to age.");
            return new Commutation(fields.get(share), fields.get(factor));
        });
    }

    private static Shape<Discount> discount(Shape<Curve> curve) {
        Key<Curve> before = Key.required("before_retirement", curve, "A rate, or a file of them."),
                after = Key.required("after_retirement", curve, "A rate, or a file of them.");
        return Shapes.either(
                Shapes.having(before, after),
                Shapes.mapping(List.of(before, after), fields -> new Discount(fields.get(before), fields.get(after))),
                curve.map(both -> new Discount(both, both)));
    }

    static <T> Shape<BySex<T>> bySex(Function<Sex, Shape<T>> shape) {
        Key<T> male = Key.required("male", shape.apply(Sex.MALE), "For men."),
                female = Key.required("female", shape.apply(Sex.FEMALE), "For women.");
        Shape<BySex<T>> apart =
                Shapes.mapping(List.of(male, female), fields -> new BySex<>(fields.get(male), fields.get(female)));
        return Shapes.either(
                Shapes.having(male, female),
                apart,
                Shape.of(
                        node -> new BySex<>(
                                shape.apply(Sex.MALE).read(node),
                                shape.apply(Sex.FEMALE).read(node)),
                        shape.apply(Sex.MALE)::schema));
    }
}
