package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.BySex;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.Eligibility;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Membership;
import dev.ballast.domain.members.Rates;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.mortality.Frequency;
import dev.ballast.domain.mortality.Improvement;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.MemberScheme;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small scheme with every rule chosen at random. Its members are old, so that a plain projection of them is quick. */
final class RandomScheme {
    /** Nobody lives past this. */
    static final int OLDEST = 95;

    private final Random random;
    private final List<Tranche> tranches;

    /** One to a group, as they would be in a file. */
    final List<MemberGroup> individuals;

    final MemberScheme scheme;

    RandomScheme(long seed, FundingMethod method) {
        this(seed, method, null);
    }

    /** With no financial assumptions given, they are random too. */
    RandomScheme(long seed, FundingMethod method, Financial given) {
        random = new Random(new SplittableRandom(seed).nextLong());
        int count = 1 + random.nextInt(3);
        tranches = IntStream.range(0, count)
                .mapToObj(number -> tranche("t" + number, number == count - 1 || random.nextInt(4) == 0))
                .toList();
        Benefits benefits = benefits();
        List<Life> lives = Stream.of(
                        Status.ACTIVE,
                        Status.ACTIVE,
                        Status.ACTIVE,
                        Status.DEFERRED,
                        Status.PENSIONER,
                        Status.DEPENDANT)
                .map(this::life)
                .toList();
        Life colleague =
                new Life(Status.ACTIVE, lives.get(0).sex(), lives.get(0).age(), random.nextInt(4), null, null);
        individuals = Stream.concat(lives.stream(), Stream.of(lives.get(0), lives.get(4), colleague))
                .map(this::member)
                .toList();
        Membership membership = new Membership();
        individuals.forEach(membership::add);
        List<Double> nothing = Collections.nCopies(count, 0.0);
        List<MemberGroup> entrants =
                benefits.accruesIn(1) && random.nextBoolean() && method != FundingMethod.TOTAL_SERVICE
                        ? List.of(new MemberGroup(
                                new Life(Status.ACTIVE, Sex.FEMALE, 56, 0, null, null), 2, 50_000, 0, nothing, nothing))
                        : List.of();
        Financial financial = given != null
                ? given
                : new Financial(curve(0.06), curve(0.04), curve(0.035), curve(0.025), curve(0.04));
        scheme = new MemberScheme(
                membership.groups(),
                entrants,
                benefits,
                List.of(new Basis("funding", method, financial, demographic())),
                2026,
                random.nextBoolean());
    }

    /** The same rules, for workers and leavers of every age.  */
    MemberScheme withYoungWorkers() {
        Membership membership = new Membership();
        for (int age = 22; age < 50; age++) {
            membership.add(
                    member(new Life(Status.ACTIVE, oneOf(Sex.values()), age, random.nextInt(age - 20), null, null)));
            membership.add(
                    member(new Life(oneOf(Status.ACTIVE, Status.DEFERRED), oneOf(Sex.values()), age, 0, null, null)));
        }
        return new MemberScheme(membership.groups(), List.of(), scheme.benefits(), scheme.bases(), 2026, false);
    }

    /** A man with a monthly pension of 1 a year, and no spouse. */
    MemberScheme onePensioner(int age, Increases increases) {
        Benefits rules = scheme.benefits();
        return new MemberScheme(
                List.of(new MemberGroup(
                        new Life(Status.PENSIONER, Sex.MALE, age, 0, null, null), 1, 0, 0, List.of(1.0), List.of(0.0))),
                List.of(),
                new Benefits(
                        List.of(new Tranche(
                                "all", Tranche.Formula.FINAL_SALARY, 0, false, 0, 0, 65, Increases.NONE, increases, 0)),
                        Frequency.MONTHLY,
                        0,
                        23,
                        0,
                        0,
                        rules.retirement(),
                        rules.leaving(),
                        rules.illHealth(),
                        rules.deathInService()),
                scheme.bases(),
                2026,
                false);
    }

    static Increases increases(Random random) {
        return new Increases(
                List.of(Increases.Index.values()).get(random.nextInt(Increases.Index.values().length)),
                List.of(Increases.NO_FLOOR, 0.0, 0.02).get(random.nextInt(3)),
                List.of(Increases.NO_CAP, 0.025, 0.05).get(random.nextInt(3)));
    }

    private Tranche tranche(String name, boolean open) {
        boolean careerAverage = random.nextBoolean();
        return new Tranche(
                name,
                careerAverage ? Tranche.Formula.CAREER_AVERAGE : Tranche.Formula.FINAL_SALARY,
                random.nextDouble(0.01, 0.025),
                open,
                careerAverage ? 0 : oneOf(0, 1, 3),
                careerAverage ? oneOf(0.0, 0.015) : 0,
                oneOf(60, 62, 65),
                increases(random),
                increases(random),
                oneOf(0.0, 3.0));
    }

    private Benefits benefits() {
        return new Benefits(
                tranches,
                oneOf(Frequency.values()),
                oneOf(0.0, 0.5, 2.0 / 3),
                23,
                oneOf(0.0, 0.06),
                oneOf(0, 2, Benefits.NEVER_CLOSES, Benefits.NEVER_CLOSES, Benefits.NEVER_CLOSES),
                new Benefits.Retirement(
                        random.nextBoolean()
                                ? List.of()
                                : List.of(new Eligibility(58, 0, 75, 0), new Eligibility(0, 22, 0, 15)),
                        List.of(new Eligibility(55, oneOf(0, 5), 0, 0)),
                        rates(0.6, 1),
                        oneOf(0.0, 0.05)),
                new Benefits.Leaving(oneOf(0, 5), 0.02),
                new Benefits.IllHealth(oneOf(0, 4), oneOf(0.0, 0.5), rates(0.8, 1)),
                new Benefits.DeathInService(oneOf(0.0, 4.0), oneOf(0.0, 1.0)));
    }

    private Demographic demographic() {
        Rates retirement = new Rates(List.of(new Rates.Table(Rates.By.AGE, 66, List.of(oneOf(0.4, 1.0), 1.0))));
        return new Demographic(
                new Demographic.Tables(mortality(), mortality(), mortality(), mortality()),
                new Demographic.Decrements(chances(0.15), chances(0.03), chances(0.2), BySex.both(retirement)),
                new BySex<>(rates(0, 0.03), rates(0, 0.03)),
                new BySex<>(0.85, 0.7),
                oneOf(0, 3),
                oneOf(0.0, 0.25),
                rates(15, 22),
                random.nextInt(12) == 0);
    }

    private BySex<Mortality> mortality() {
        Supplier<Mortality> table = () -> new Mortality(
                LifeTable.ultimate(
                        0,
                        LifeTable.makeham(0.002, random.nextDouble(2e-5, 5e-5), 1.1)
                                .rates()
                                .subList(0, OLDEST - 4)),
                random.nextDouble(0.8, 1.3),
                random.nextInt(-2, 3),
                Improvement.flat(2020, oneOf(0.0, 0.015)),
                0);
        return new BySex<>(table.get(), table.get());
    }

    private BySex<Rates> chances(double most) {
        return new BySex<>(rates(0, most), rates(0, most));
    }

    private Rates rates(double least, double most) {
        Rates.By by = oneOf(Rates.By.values());
        return new Rates(List.of(new Rates.Table(
                by,
                by == Rates.By.AGE ? 52 : 0,
                random.doubles(10, least, most).boxed().toList())));
    }

    private Life life(Status status) {
        int age = switch (status) {
            case ACTIVE, DEFERRED -> random.nextInt(50, 67);
            case PENSIONER -> random.nextInt(60, 92);
            case DEPENDANT -> oneOf(20, 75);
        };
        boolean retired = status == Status.PENSIONER || status == Status.DEPENDANT;
        return new Life(
                status,
                oneOf(Sex.values()),
                age,
                status == Status.ACTIVE ? random.nextInt(22) : 0,
                retired ? null : oneOf(null, null, 63),
                status == Status.PENSIONER && random.nextBoolean() ? new Life.Spouse(age - 20) : null);
    }

    private MemberGroup member(Life life) {
        double salary = life.status() == Status.ACTIVE ? random.nextDouble(2e4, 9e4) : 0;
        return new MemberGroup(
                life,
                1,
                salary,
                salary * random.nextDouble(),
                amounts(9000),
                amounts(life.status() == Status.PENSIONER ? 4000 : 0));
    }

    private List<Double> amounts(double most) {
        return random.doubles(tranches.size()).mapToObj(share -> share * most).toList();
    }

    private Curve curve(double level) {
        return new Curve(random.doubles(7, level - 0.015, level + 0.015).boxed().toList());
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
