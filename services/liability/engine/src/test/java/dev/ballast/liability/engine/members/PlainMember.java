package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.BySex;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.Eligibility;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Rates;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.scheme.MemberScheme;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One member in one world: every way out of service, and every payment that follows, taken one at a time. */
final class PlainMember {
    /** All valued now. The outgo is what is paid at each end of the coming year. */
    double benefits, openingOutgo, closingOutgo, payroll, futurePayroll, futureAccruingPayroll;

    private final MemberScheme scheme;
    private final Benefits rules;
    private final Demographic basis;
    private final MemberGroup member;
    private final Life life;
    private final int joined;
    private final PlainWorld world;
    private final int countedUntil;

    /** Only what is earned before {@code countedUntil} is valued. */
    PlainMember(MemberScheme scheme, MemberGroup member, int joined, PlainWorld world, int countedUntil) {
        this.scheme = scheme;
        this.member = member;
        this.joined = joined;
        this.world = world;
        this.countedUntil = countedUntil;
        rules = scheme.benefits();
        basis = scheme.funding().demographic();
        life = member.life();
        if (life.status() == Status.ACTIVE && !basis.allLeave()) {
            serve();
            return;
        }
        for (Tranche tranche : rules.tranches()) {
            double pension = member.pensions().get(rules.tranches().indexOf(tranche));
            switch (life.status()) {
                case ACTIVE -> leaveWithPension(tranche, joined, 1);
                case DEFERRED ->
                    defer(
                            tranche,
                            0,
                            Math.max(0, retirementAge(tranche) - life.age()),
                            year -> pension * world.growth(tranche.revaluation(), 0, year));
                case PENSIONER -> payPensioner(tranche, pension);
                case DEPENDANT ->
                    pay(
                            tranche,
                            0,
                            life.age() < rules.childrenUntil() ? rules.childrenUntil() - life.age() : 100,
                            pension,
                            alive(basis.mortality().dependants(), life.sex(), life.age(), 0));
            }
        }
    }

    private void serve() {
        Demographic.Decrements decrements = basis.decrements();
        IntToDoubleFunction alive = alive(basis.mortality().beforeRetirement(), life.sex(), life.age(), joined);
        double inService = 1;
        for (int year = joined; inService > 0; year++) {
            int t = year;
            double retires = isUnreduced(t)
                    ? rate(decrements.retirement().of(life.sex()), t)
                    : meets(rules.retirement().early(), t, t)
                            ? rate(decrements.earlyRetirement().of(life.sex()), t)
                            : 0;
            double retiring = inService * retires, working = inService - retiring;
            rules.tranches()
                    .forEach(tranche -> retire(
                            tranche,
                            t,
                            retiring * factor(tranche, t) * earned(tranche, t, t),
                            basis.mortality().pensioners()));
            if (t >= world.now) {
                payroll += t == world.now ? working * salary(t) : 0;
                futurePayroll += working * salary(t) * world.discount(t, t);
                futureAccruingPayroll += accrues(t) ? working * salary(t) * world.discount(t, t) : 0;
            }
            double dying = working * (1 - alive.applyAsDouble(t + 1 - joined) / alive.applyAsDouble(t - joined));
            double ill = (working - dying) * rate(decrements.illHealth().of(life.sex()), t);
            double leaving = isUnreduced(t)
                    ? 0
                    : (working - dying - ill) * rate(decrements.withdrawal().of(life.sex()), t);
            boolean illQualifies = service(t + 1) >= rules.illHealth().minimumService();
            lumpSum(t + 1, t < countedUntil ? dying * rules.deathInService().lumpSum() * salary(t) : 0);
            for (Tranche tranche : rules.tranches()) {
                bereave(
                        tranche,
                        t + 1,
                        dying
                                * (earned(tranche, t + 1, t + 1)
                                        + rules.deathInService().enhancement() * toCome(tranche, t + 1)));
                double illHealthPension =
                        (earned(tranche, t + 1, t + 1) + rules.illHealth().enhancement() * toCome(tranche, t + 1))
                                * rate(rules.illHealth().factors(), t + 1);
                retire(
                        tranche,
                        t + 1,
                        illQualifies ? ill * illHealthPension : 0,
                        basis.mortality().illHealth());
            }
            leave(t + 1, leaving + (illQualifies ? 0 : ill));
            inService = retires == 1 ? 0 : working - dying - ill - leaving;
        }
    }

    private void leave(int left, double chance) {
        if (service(left) >= rules.leaving().vestingYears()) {
            rules.tranches().forEach(tranche -> leaveWithPension(tranche, left, chance));
            return;
        }
        double balance = member.contributions();
        for (int year = joined; year < left; year++) {
            balance += accrues(year) && year < countedUntil ? rules.memberContributions() * salary(year) : 0;
            balance *= 1 + rules.leaving().refundInterest();
        }
        lumpSum(left, chance * balance);
    }

    private void leaveWithPension(Tranche tranche, int left, double chance) {
        int start = IntStream.iterate(left, year -> year + 1)
                .filter(year -> age(year) >= retirementAge(tranche)
                        || meets(rules.retirement().unreduced(), year, left))
                .findFirst()
                .orElseThrow();
        defer(tranche, left, start, year -> chance * lateFactor(tranche, left) * earned(tranche, left, year));
    }

    private void defer(Tranche tranche, int left, int start, IntToDoubleFunction pension) {
        IntToDoubleFunction sinceJoining = alive(basis.mortality().beforeRetirement(), life.sex(), life.age(), joined);
        IntToDoubleFunction alive =
                year -> sinceJoining.applyAsDouble(year - joined) / sinceJoining.applyAsDouble(left - joined);
        for (int year = left + 1; year <= start; year++) {
            bereave(
                    tranche,
                    year,
                    (alive.applyAsDouble(year - 1) - alive.applyAsDouble(year)) * pension.applyAsDouble(year));
        }
        retire(
                tranche,
                start,
                alive.applyAsDouble(start) * pension.applyAsDouble(start),
                basis.mortality().pensioners());
    }

    /** The pension of one who left in some year, revalued to another. */
    private double earned(Tranche tranche, int left, int revaluedTo) {
        double past = member.pensions().get(rules.tranches().indexOf(tranche));
        int[] years = IntStream.range(joined, Math.min(left, countedUntil))
                .filter(year -> tranche.open() && accrues(year))
                .toArray();
        if (tranche.formula() == Tranche.Formula.CAREER_AVERAGE) {
            IntToDoubleFunction revalued = year -> world.growth(tranche.revaluation(), year, revaluedTo)
                    * Math.pow(1 + tranche.inServiceBonus(), left - year);
            return past * revalued.applyAsDouble(0)
                    + IntStream.of(years)
                            .mapToDouble(year -> tranche.accrual() * salary(year) * revalued.applyAsDouble(year))
                            .sum();
        }
        int fixed = scheme.funding().method() == FundingMethod.CURRENT_UNIT ? Math.min(left, countedUntil) : left;
        return (past / member.salaries() + tranche.accrual() * years.length)
                * finalSalary(tranche, fixed)
                * world.growth(tranche.revaluation(), fixed, revaluedTo);
    }

    private double toCome(Tranche tranche, int left) {
        boolean counts = tranche.open() && accrues(left - 1) && left <= countedUntil;
        return counts
                ? tranche.accrual() * finalSalary(tranche, left) * Math.max(0, rules.retirementAgeOf(life) - age(left))
                : 0;
    }

    private double finalSalary(Tranche tranche, int left) {
        return tranche.averageYears() == 0
                ? salary(left)
                : IntStream.range(left - tranche.averageYears(), left)
                        .mapToDouble(
                                year -> salary(left) / scaleGrowth(year, left) * world.wages(year) / world.wages(left))
                        .average()
                        .orElseThrow();
    }

    private double salary(int year) {
        double rise = scheme.salariesAreLastYears() && joined == 0 ? scaleGrowth(-1, 0) * world.firstPayRise() : 1;
        return member.salaries() * rise * scaleGrowth(joined, year) * world.wages(year);
    }

    private double scaleGrowth(int from, int until) {
        return IntStream.range(from, until)
                .mapToDouble(year -> 1 + rate(basis.salaryScale().of(life.sex()), year))
                .reduce(1, (a, b) -> a * b);
    }

    private double factor(Tranche tranche, int year) {
        int early = retirementAge(tranche) - age(year);
        return early > 0 && !meets(rules.retirement().unreduced(), year, year)
                ? rules.retirement().earlyFactors().at(age(year), service(year), early)
                : lateFactor(tranche, year);
    }

    private double lateFactor(Tranche tranche, int year) {
        return age(year) > retirementAge(tranche)
                ? Math.pow(1 + rules.retirement().lateIncrease(), age(year) - retirementAge(tranche))
                : 1;
    }

    private void retire(Tranche tranche, int start, double pension, BySex<Mortality> mortality) {
        IntToDoubleFunction alive = alive(mortality, life.sex(), age(start), start), spouse = spouse(start);
        pay(tranche, start, 100, pension * (1 - basis.commuted()), alive);
        lumpSum(
                start,
                pension
                        * (tranche.lumpSum()
                                + basis.commuted() * basis.commutationFactors().at(age(start), 0, 0)));
        pay(
                tranche,
                start,
                100,
                pension * rules.spousePension() * basis.married().of(life.sex()),
                k -> spouse.applyAsDouble(k) * (1 - alive.applyAsDouble(k)));
    }

    private void bereave(Tranche tranche, int start, double pension) {
        pay(
                tranche,
                start,
                100,
                pension * rules.spousePension() * basis.married().of(life.sex()),
                spouse(start));
    }

    private void payPensioner(Tranche tranche, double pension) {
        IntToDoubleFunction alive = alive(basis.mortality().pensioners(), life.sex(), life.age(), 0);
        IntToDoubleFunction spouse = life.spouse() == null
                ? spouse(0)
                : alive(
                        basis.mortality().dependants(),
                        life.sex().opposite(),
                        life.spouse().age(),
                        0);
        double married = life.spouse() == null ? basis.married().of(life.sex()) : 1;
        pay(tranche, 0, 100, pension, alive);
        pay(
                tranche,
                0,
                100,
                married * member.spousePensions().get(rules.tranches().indexOf(tranche)),
                k -> spouse.applyAsDouble(k) * (1 - alive.applyAsDouble(k)));
    }

    private void pay(Tranche tranche, int start, int years, double pension, IntToDoubleFunction chance) {
        double late = rules.payment().shareAtYearEnd();
        for (int year = Math.max(start, world.now);
                pension != 0 && year < start + Math.min(years, RandomScheme.OLDEST);
                year++) {
            double amount = pension * world.growth(tranche.increases(), start, year);
            double opening = amount * (1 - late) * chance.applyAsDouble(year - start),
                    closing = amount * late * chance.applyAsDouble(year + 1 - start);
            benefits += opening + closing == 0
                    ? 0
                    : opening * world.discount(start, year) + closing * world.discount(start, year + 1);
            openingOutgo += year == world.now ? opening : 0;
            closingOutgo += year == world.now ? closing : 0;
        }
    }

    private void lumpSum(int year, double amount) {
        benefits += year >= world.now ? amount * world.discount(year, year) : 0;
        openingOutgo += year == world.now ? amount : 0;
    }

    private IntToDoubleFunction spouse(int year) {
        int older = life.sex() == Sex.MALE ? -basis.husbandOlderBy() : basis.husbandOlderBy();
        return alive(basis.mortality().dependants(), life.sex().opposite(), age(year) + older, year);
    }

    /** The random schemes' tables are ultimate, and improve at a flat rate. */
    private IntToDoubleFunction alive(BySex<Mortality> tables, Sex sex, int age, int year) {
        Mortality mortality = tables.of(sex);
        double fall = 1 - mortality.improvement().rates().get(0).get(0);
        double improved = Math.pow(
                fall, scheme.firstYear() + year - mortality.improvement().baseYear());
        double[] alive = new double[RandomScheme.OLDEST + 2];
        alive[0] = 1;
        for (int k = 0;
                age + k + mortality.ageRating() < mortality.table().rates().size();
                k++, improved *= fall) {
            alive[k + 1] = alive[k]
                    * (1
                            - Math.min(
                                    1,
                                    mortality.scale()
                                            * improved
                                            * mortality.table().rates().get(age + k + mortality.ageRating())));
        }
        return k -> alive[k];
    }

    private double rate(Rates rates, int year) {
        int toGo = 0;
        while (!isUnreduced(Math.max(year, joined) + toGo)) {
            toGo++;
        }
        return rates.at(age(year), service(year), toGo + Math.max(0, joined - year));
    }

    private boolean isUnreduced(int year) {
        return age(year) >= rules.retirementAgeOf(life)
                || meets(rules.retirement().unreduced(), year, year);
    }

    private boolean meets(List<Eligibility> ways, int year, int servedUntil) {
        return ways.stream()
                .anyMatch(way -> age(year) >= way.age()
                        && service(servedUntil) >= way.service()
                        && age(year) + service(servedUntil) >= way.points()
                        && life.service() >= way.openingService());
    }

    private boolean accrues(int year) {
        return year < rules.closesAfter() && rules.tranches().stream().anyMatch(Tranche::open);
    }

    private int retirementAge(Tranche tranche) {
        return life.retirementAge() == null ? tranche.retirementAge() : life.retirementAge();
    }

    private int age(int year) {
        return life.age() + year - joined;
    }

    private int service(int year) {
        return life.service() + year - joined;
    }
}
