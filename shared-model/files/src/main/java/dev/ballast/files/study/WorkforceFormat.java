package dev.ballast.files.study;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.Require;
import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.BySex;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.GeneratedMembers;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Rates;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.members.WorkforceTerms;
import dev.ballast.domain.mortality.Frequency;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.study.Limits;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The scheme of {@code kind: workforce}, which is a scheme of members made from profiles. */
final class WorkforceFormat {
    private static final Shape<Integer> YEAR = NumberShapes.whole(1850, 2200);
    private static final Key<Integer> OPENED = Key.required("opened", YEAR, "The first calendar year of service.");
    private static final Key<Integer> CLOSED =
            Key.optional("closed", YEAR, "The last in which anyone joins. Without it the scheme stays open.");
    private static final Key<BySex<List<Double>>> HEAD_COUNT = Key.required(
            "head_count",
            BasisFormat.bySex(sex -> profile(NumberShapes.between(0, 1e9), false)),
            "Staff of each single age, at some ages, joined by straight lines. There are none outside them.");
    private static final Key<BySex<List<Double>>> PAY = Key.required(
            "pay",
            BasisFormat.bySex(sex -> profile(NumberShapes.PAY, true)),
            "Yearly pay at some ages. It is level outside them.");
    private static final Key<Integer> PAY_YEAR = Key.optional(
            "pay_year", YEAR, "The calendar year that the pay is for. The default is the first that is projected.");
    private static final Key<Double> QUIT_RATE = Key.required(
            "quit_rate", NumberShapes.SHARE, "The share of staff who leave each year, whatever their age.");
    private static final Key<BySex<Integer>> RETIREMENT_AGE = Key.optional(
                    "retirement_age", BasisFormat.bySex(sex -> NumberShapes.whole(30, 89)), "When pensions start.")
            .orElse(BySex.both(65));
    private static final Key<Double> ACCRUAL = Key.optional(
                    "accrual",
                    NumberShapes.above(0, 0.2),
                    "Pension for a year of service, as a share of the last year's pay.")
            .orElse(1.0 / 60);
    private static final Key<NavigableMap<Integer, Increases>> INCREASES = Key.optional(
                    "increases",
                    byFirstYear(IncreasesFormat.SHAPE),
                    "Increases in payment, by the first calendar year of the service that earns them. Earlier service has none.")
            .orElse(new TreeMap<>());
    private static final Key<Increases> REVALUATION = Key.optional(
                    "revaluation", IncreasesFormat.SHAPE, "Increases in deferment.")
            .orElse(Increases.NONE);
    private static final Key<Frequency> PAYMENT = Key.optional(
                    "payment", Shapes.choice(Frequency.class), "How pensions are paid.")
            .orElse(Frequency.ANNUAL_IN_ARREARS);
    private static final Key<Double> MEMBERS_PAY = Key.optional(
                    "member_contributions", NumberShapes.SHARE, "A share of pay.")
            .orElse(0.0);
    private static final Key<NavigableMap<Integer, Double>> PAST_INFLATION = Key.required(
            "past_inflation",
            byFirstYear(NumberShapes.RATE).orScalar(NumberShapes.RATE.map(rate -> new TreeMap<>(Map.of(0, rate)))),
            "A rate, or rates by the first calendar year of each.");
    private static final Key<Double> PRODUCTIVITY = Key.optional(
                    "past_real_pay_growth", NumberShapes.RATE, "The growth of pay beyond that.")
            .orElse(0.0);

    private WorkforceFormat() {}

    static Shape<MemberScheme> shape(YearlyFormats yearly, StudyContext context) {
        Key<List<Basis>> bases = Key.required(
                "bases",
                new BasisFormat(yearly).shape(),
                "As for a scheme of members, but with leaving and the salary scale from the profiles.");
        return Shapes.mapping(
                List.of(
                        OPENED,
                        CLOSED,
                        HEAD_COUNT,
                        PAY,
                        PAY_YEAR,
                        QUIT_RATE,
                        RETIREMENT_AGE,
                        ACCRUAL,
                        INCREASES,
                        REVALUATION,
                        PAYMENT,
                        MEMBERS_PAY,
                        PAST_INFLATION,
                        PRODUCTIVITY,
                        bases),
                fields -> {
                    Require.that(
                            yearly.valuationDate().isPresent(),
                            "A workforce's history needs a valuation date.",
                            "Add valuation_date at the top of the study.");
                    int year = MembersFormat.firstYear(yearly.valuationDate().orElseThrow()),
                            opened = fields.get(OPENED);
                    int closed = fields.find(CLOSED).orElse(year + Benefits.NEVER_CLOSES);
                    Require.that(
                            opened < year && opened <= closed,
                            "The scheme must open before %s, and no later than it closes.",
                            "Correct opened or closed.",
                            year);
                    NavigableMap<Integer, Increases> periods =
                            new TreeMap<>(fields.get(INCREASES).tailMap(opened, false));
                    periods.put(
                            opened,
                            Optional.ofNullable(fields.get(INCREASES).floorEntry(opened))
                                    .map(Map.Entry::getValue)
                                    .orElse(Increases.NONE));
                    Require.that(
                            periods.lastKey() <= year && periods.size() <= Limits.TRANCHES,
                            "A period of service starts after %s, or there are too many.",
                            "Give the periods that have begun.",
                            year);
                    Benefits benefits = benefits(fields, periods);
                    List<Basis> written = fields.placeOf(bases)
                            .build(() -> fields.get(bases).stream()
                                    .map(WorkforceFormat::requireNoProfiles)
                                    .toList());
                    GeneratedMembers generated = context.solvers()
                            .members(
                                    terms(fields, year, closed, List.copyOf(periods.keySet())),
                                    benefits,
                                    written.get(0).demographic().mortality());
                    context.report()
                            .accept(Stream.of(Status.ACTIVE, Status.DEFERRED, Status.PENSIONER)
                                    .map(status -> Decimals.grouped(Math.round(generated.members().stream()
                                                    .filter(group ->
                                                            group.life().status() == status)
                                                    .mapToDouble(MemberGroup::count)
                                                    .sum()))
                                            + " " + status.key())
                                    .collect(joining(", ", "The workforce's history leaves ", ".")));
                    return new MemberScheme(
                            generated.members(),
                            generated.entrants(),
                            closed - year,
                            benefits,
                            written.stream()
                                    .map(basis -> withProfiles(basis, generated))
                                    .toList(),
                            year,
                            false);
                });
    }

    private static WorkforceTerms terms(Fields fields, int firstYear, int closed, List<Integer> periods) {
        return new WorkforceTerms(
                fields.get(OPENED),
                closed,
                firstYear,
                fields.get(HEAD_COUNT),
                fields.get(PAY),
                fields.find(PAY_YEAR).orElse(firstYear),
                fields.get(QUIT_RATE),
                fields.get(RETIREMENT_AGE),
                fields.get(PAST_INFLATION),
                fields.get(PRODUCTIVITY),
                periods);
    }

    private static Benefits benefits(Fields fields, NavigableMap<Integer, Increases> periods) {
        List<Tranche> tranches = periods.entrySet().stream()
                .map(period -> new Tranche(
                        "from " + period.getKey(),
                        Tranche.Formula.FINAL_SALARY,
                        fields.get(ACCRUAL),
                        period.getKey().equals(periods.lastKey()),
                        1,
                        0,
                        fields.get(RETIREMENT_AGE).male(),
                        fields.get(REVALUATION),
                        period.getValue(),
                        0))
                .toList();
        return new Benefits(
                tranches,
                fields.get(PAYMENT),
                0,
                0,
                fields.get(MEMBERS_PAY),
                Benefits.NEVER_CLOSES,
                new Benefits.Retirement(List.of(), List.of(), Rates.flat(1), 0),
                new Benefits.Leaving(0, 0),
                new Benefits.IllHealth(0, 0, Rates.flat(1)),
                new Benefits.DeathInService(0, 0));
    }

    private static Basis requireNoProfiles(Basis basis) {
        Demographic own = basis.demographic();
        Require.that(
                own.decrements().equals(Demographic.Decrements.NONE)
                        && own.salaryScale().equals(BySex.both(Rates.ZERO)),
                "A workforce's leavers and salary scale follow from its profiles.",
                "Remove the decrements and salary_scale from the basis " + basis.name() + ".");
        return basis;
    }

    private static Basis withProfiles(Basis basis, GeneratedMembers generated) {
        Demographic own = basis.demographic();
        Demographic.Decrements none = own.decrements();
        return new Basis(
                basis.name(),
                basis.method(),
                basis.financial(),
                new Demographic(
                        own.mortality(),
                        new Demographic.Decrements(
                                generated.withdrawal(), none.illHealth(), none.earlyRetirement(), none.retirement()),
                        generated.salaryScale(),
                        own.married(),
                        own.husbandOlderBy(),
                        own.commuted(),
                        own.commutationFactors(),
                        own.allLeave()));
    }

    /** By age from 0. */
    private static Shape<List<Double>> profile(Shape<Double> value, boolean levelBefore) {
        return RatesFormat.steps(value)
                .map(steps -> Stream.concat(
                                Collections.nCopies(
                                        steps.first(),
                                        levelBefore ? steps.inStraightLines().get(0) : 0.0)
                                        .stream(),
                                steps.inStraightLines().stream())
                        .toList());
    }

    private static <T> Shape<NavigableMap<Integer, T>> byFirstYear(Shape<T> value) {
        return Shape.of(
                node -> {
                    NavigableMap<Integer, T> values = new TreeMap<>();
                    value.byName()
                            .read(node)
                            .forEach((year, each) -> values.put(YEAR.read(new Node.Scalar(node.place(), year)), each));
                    Require.that(!values.isEmpty(), "No year is given.", "Write it like { 1998: 2.5% }.");
                    return values;
                },
                value.byName()::schema);
    }
}
