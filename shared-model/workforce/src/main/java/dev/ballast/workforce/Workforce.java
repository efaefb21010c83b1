package dev.ballast.workforce;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.basis.BySex;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.GeneratedMembers;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Rates;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.members.WorkforceTerms;
import dev.ballast.domain.mortality.Cohort;
import dev.ballast.domain.scheme.Increases;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The members that an employer's history leaves in its scheme: Brigden, Clare and Dhar (2008) section 3.
 *
 * <p>At the start of each year from {@code opened} to {@code closed}, joiners with no service top each age {@code x} up
 * to its head count {@code H(x)}. At the year's end a share {@code w(x) = min(1, quitRate + max(0, 1 - H(x + 1) / H(x)))}
 * leaves, each with a deferred pension of {@code service * accrual * pay} a year. {@code H} is 0 from retirement age.
 */
public final class Workforce {
    private static final int OLDEST = 110;

    private final WorkforceTerms terms;

    /** The factor by which general pay grows from the year of the pay profile to the first projected one. */
    private final double payGrowth;

    private Workforce(WorkforceTerms terms) {
        this.terms = terms;
        payGrowth = 1 / payIndex(terms.payYear());
    }

    /** Leavers have survived on the given tables, and nobody has died in service. */
    public static GeneratedMembers generate(WorkforceTerms terms, Benefits benefits, Demographic.Tables mortality) {
        Workforce workforce = new Workforce(terms);
        return new GeneratedMembers(
                workforce.members(benefits, mortality),
                terms.closed() > terms.firstYear() ? workforce.entrants(benefits) : List.of(),
                BySex.from(sex -> byAge(age -> workforce.leaving(sex, age))),
                BySex.from(sex -> byAge(age -> workforce.payAt(sex, age + 1) / workforce.payAt(sex, age) - 1)));
    }

    /** Those who keep a mature workforce at its head count each year: {@code H(x) - H(x - 1) (1 - w(x - 1))}. */
    private List<MemberGroup> entrants(Benefits benefits) {
        double[] nothing = new double[benefits.tranches().size()];
        return Stream.of(Sex.values())
                .flatMap(sex -> IntStream.range(1, terms.retirementAge().of(sex))
                        .mapToObj(age -> active(
                                sex,
                                age,
                                headsAt(sex, age) - headsAt(sex, age - 1) * (1 - leaving(sex, age - 1)),
                                nothing)))
                .filter(group -> group.count() > 0)
                .toList();
    }

    private List<MemberGroup> members(Benefits benefits, Demographic.Tables mortality) {
        int year = terms.firstYear();
        return Stream.of(Sex.values())
                .flatMap(sex -> IntStream.rangeClosed(0, OLDEST)
                        .boxed()
                        .flatMap(age -> new Generation(sex, year - age, benefits, mortality).until(year)))
                .filter(group -> group.count() > 0)
                .toList();
    }

    /** Everyone of one sex and year of birth. Service, in years, and yearly pensions are summed over them, by tranche. */
    private final class Generation {
        private final Sex sex;
        private final int born;
        private final List<Tranche> tranches;
        private final Cohort beforeRetirement, retired;
        private final double[] service, pensions;
        private double inService, left;

        Generation(Sex sex, int born, Benefits benefits, Demographic.Tables mortality) {
            this.sex = sex;
            this.born = born;
            tranches = benefits.tranches();
            beforeRetirement = mortality.beforeRetirement().of(sex).bornIn(born);
            retired = mortality.pensioners().of(sex).bornIn(born);
            service = new double[tranches.size()];
            pensions = new double[tranches.size()];
        }

        Stream<MemberGroup> until(int now) {
            for (int year = Math.max(terms.opened(), born); year < now; year++) {
                recruit(year);
                ageLeavers(year);
                work(year);
            }
            recruit(now);
            int age = now - born;
            double[] earned = IntStream.range(0, service.length)
                    .mapToDouble(i -> service[i] * tranches.get(i).accrual() * payAt(sex, age))
                    .toArray();
            Status status = age < terms.retirementAge().of(sex) ? Status.DEFERRED : Status.PENSIONER;
            return Stream.of(
                    active(sex, age, inService, earned),
                    new MemberGroup(
                            life(status, sex, age), left, 0, 0, boxed(pensions), boxed(new double[pensions.length])));
        }

        private void recruit(int year) {
            inService = terms.opened() <= year && year <= terms.closed()
                    ? Math.max(inService, headsAt(sex, year - born))
                    : inService;
        }

        /** Leavers' number falls by the year's chance of dying. So do their pensions, which also take its increase. */
        private void ageLeavers(int year) {
            boolean inPayment = year - born >= terms.retirementAge().of(sex);
            double living = 1 - (inPayment ? retired : beforeRetirement).ratesFrom(year - born)[0];
            left *= living;
            for (int i = 0; i < pensions.length; i++) {
                Increases increases = inPayment
                        ? tranches.get(i).increases()
                        : tranches.get(i).revaluation();
                IntToDoubleFunction index = increases.index() == Increases.Index.NONE
                        ? unused -> 1
                        : increases.index() == Increases.Index.WAGES
                                ? Workforce.this::payIndex
                                : Workforce.this::priceIndex;
                pensions[i] *= living * increases.growth(index.applyAsDouble(year + 1) / index.applyAsDouble(year));
            }
        }

        /** Each of the staff earns a year of service. The share that then leaves turns its service into pensions. */
        private void work(int year) {
            long periodsBegun =
                    terms.periods().stream().filter(first -> first <= year).count();
            service[(int) Math.max(0, periodsBegun - 1)] += inService;
            double leaving = leaving(sex, year - born), salary = payAt(sex, year - born) * payIndex(year);
            for (int i = 0; i < service.length; i++) {
                pensions[i] += leaving * service[i] * tranches.get(i).accrual() * salary;
                service[i] *= 1 - leaving;
            }
            left += leaving * inService;
            inService *= 1 - leaving;
        }
    }

    private double leaving(Sex sex, int age) {
        return headsAt(sex, age) == 0
                ? 1
                : Math.min(1, terms.quitRate() + Math.max(0, 1 - headsAt(sex, age + 1) / headsAt(sex, age)));
    }

    private double headsAt(Sex sex, int age) {
        return age
                        < Math.min(
                                terms.headCount().of(sex).size(),
                                terms.retirementAge().of(sex))
                ? terms.headCount().of(sex).get(age)
                : 0;
    }

    /** Yearly pay in the first projected year. */
    private double payAt(Sex sex, int age) {
        List<Double> byAge = terms.pay().of(sex);
        return byAge.get(Math.min(age, byAge.size() - 1)) * payGrowth;
    }

    /** General pay in a calendar year, over that in the first projected one. */
    private double payIndex(int year) {
        return priceIndex(year) * Math.pow(1 + terms.pastRealPayGrowth(), year - terms.firstYear());
    }

    /** Prices likewise: the product of {@code 1 + inflation} over the years between, inverted for an earlier year. */
    private double priceIndex(int year) {
        int now = terms.firstYear();
        return Math.exp(Integer.signum(year - now)
                * IntStream.range(Math.min(year, now), Math.max(year, now))
                        .mapToDouble(each -> Math.log1p(inflationIn(each)))
                        .sum());
    }

    private double inflationIn(int year) {
        NavigableMap<Integer, Double> rates = terms.pastInflation();
        return requireNonNull(requireNonNullElse(rates.floorEntry(year), rates.firstEntry()))
                .getValue();
    }

    private MemberGroup active(Sex sex, int age, double count, double[] pensions) {
        return new MemberGroup(
                life(Status.ACTIVE, sex, age),
                count,
                count * payAt(sex, age),
                0,
                boxed(pensions),
                boxed(new double[pensions.length]));
    }

    private Life life(Status status, Sex sex, int age) {
        return new Life(status, sex, age, 0, terms.retirementAge().of(sex), null);
    }

    private static Rates byAge(IntToDoubleFunction value) {
        return new Rates(List.of(new Rates.Table(
                Rates.By.AGE,
                0,
                IntStream.rangeClosed(0, OLDEST).mapToObj(value::applyAsDouble).toList())));
    }

    private static List<Double> boxed(double[] values) {
        return DoubleStream.of(values).boxed().toList();
    }
}
