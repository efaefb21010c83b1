package dev.ballast.workforce;

import dev.ballast.domain.basis.BySex;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Rates;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.mortality.Cohort;
import dev.ballast.domain.scheme.Increases;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An employer's staff, from which a scheme's members follow: Brigden, Clare and Dhar (2008) section 3.
 *
 * <p>At the start of each year from {@code opened} to {@code closed}, joiners with no service top each age up to its head count. At
 * the year's end a share quits, and more leave where the head count falls with age. A leaver keeps a deferred pension.
 *
 * @param headCount by age, from 0
 * @param pay by age, from 0, in the scheme's first projected year
 * @param pastPay general pay in a calendar year, over that in the first projected one
 * @param pastPrices likewise
 * @param periods the first calendar year of service in each tranche
 */
public record Workforce(
        int opened,
        int closed,
        BySex<List<Double>> headCount,
        BySex<List<Double>> pay,
        double quitRate,
        BySex<Integer> retirementAge,
        IntToDoubleFunction pastPay,
        IntToDoubleFunction pastPrices,
        List<Integer> periods) {
    private static final int OLDEST = 110;

    public Rates withdrawal(Sex sex) {
        return byAge(age -> leaving(sex, age));
    }

    public Rates salaryScale(Sex sex) {
        return byAge(age -> payAt(sex, age + 1) / payAt(sex, age) - 1);
    }

    /** Those who keep a mature workforce at its head count each year. */
    public List<MemberGroup> entrants(Benefits benefits) {
        double[] nothing = new double[benefits.tranches().size()];
        return Stream.of(Sex.values())
                .flatMap(sex -> IntStream.range(1, retirementAge.of(sex))
                        .mapToObj(age -> active(
                                sex,
                                age,
                                headsAt(sex, age) - headsAt(sex, age - 1) * (1 - leaving(sex, age - 1)),
                                nothing)))
                .filter(group -> group.count() > 0)
                .toList();
    }

    /** At the start of a calendar year. Leavers have survived on the basis's tables, and nobody has died in service. */
    public List<MemberGroup> members(int year, Benefits benefits, Demographic.Tables mortality) {
        return Stream.of(Sex.values())
                .flatMap(sex -> IntStream.rangeClosed(0, OLDEST)
                        .boxed()
                        .flatMap(age -> new Generation(sex, year - age, benefits, mortality).until(year)))
                .filter(group -> group.count() > 0)
                .toList();
    }

    /** Everyone of one sex and year of birth. Service and pensions are summed over them, by tranche. */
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
            for (int year = Math.max(opened, born); year < now; year++) {
                recruit(year);
                ageLeavers(year);
                work(year);
            }
            recruit(now);
            int age = now - born;
            double[] earned = IntStream.range(0, service.length)
                    .mapToDouble(i -> service[i] * tranches.get(i).accrual() * payAt(sex, age))
                    .toArray();
            Status status = age < retirementAge.of(sex) ? Status.DEFERRED : Status.PENSIONER;
            return Stream.of(
                    active(sex, age, inService, earned),
                    new MemberGroup(
                            life(status, sex, age), left, 0, 0, boxed(pensions), boxed(new double[pensions.length])));
        }

        private void recruit(int year) {
            inService = opened <= year && year <= closed ? Math.max(inService, headsAt(sex, year - born)) : inService;
        }

        private void ageLeavers(int year) {
            boolean inPayment = year - born >= retirementAge.of(sex);
            double living = 1 - (inPayment ? retired : beforeRetirement).ratesFrom(year - born)[0];
            left *= living;
            for (int i = 0; i < pensions.length; i++) {
                Increases increases = inPayment
                        ? tranches.get(i).increases()
                        : tranches.get(i).revaluation();
                IntToDoubleFunction index = increases.index() == Increases.Index.NONE
                        ? unused -> 1
                        : increases.index() == Increases.Index.WAGES ? pastPay : pastPrices;
                pensions[i] *= living * increases.growth(index.applyAsDouble(year + 1) / index.applyAsDouble(year));
            }
        }

        private void work(int year) {
            service[
                    (int) Math.max(
                            0, periods.stream().filter(first -> first <= year).count() - 1)] += inService;
            double leaving = leaving(sex, year - born), salary = payAt(sex, year - born) * pastPay.applyAsDouble(year);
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
                : Math.min(1, quitRate + Math.max(0, 1 - headsAt(sex, age + 1) / headsAt(sex, age)));
    }

    private double headsAt(Sex sex, int age) {
        return age < Math.min(headCount.of(sex).size(), retirementAge.of(sex))
                ? headCount.of(sex).get(age)
                : 0;
    }

    private double payAt(Sex sex, int age) {
        return pay.of(sex).get(Math.min(age, pay.of(sex).size() - 1));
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
        return new Life(status, sex, age, 0, retirementAge.of(sex), null);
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
