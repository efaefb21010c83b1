package dev.ballast.workforce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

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
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.scheme.Increases;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Men who work from 62 and retire at 65, in a scheme that opened in 2000 and is projected from 2010. A fifth quit each
 * year, and the head count falls by half at 64.
 */
class WorkforceTest {
    private static final List<Double> HEADS = from62(100, 100, 50), PAY = from62(6000, 6600, 9900);
    private int closed = 2020, payYear = 2010;
    private Map<Integer, Double> inflation = Map.of(2000, 0.0);
    private double realPayGrowth, deathsBeforeRetirement, deathsAfter;
    private Increases revaluation = Increases.NONE, increases = Increases.NONE;
    private List<Integer> periods = List.of(2000);

    @Test
    void leaversAreThoseWhoQuitAndTheFallInHeadCount() {
        Rates withdrawal = generate().withdrawal().male();

        assertThat(Stream.of(62, 63, 64)
                        .mapToDouble(age -> withdrawal.at(age, 0, 0))
                        .toArray())
                .containsExactly(new double[] {0.2, 0.7, 1}, within(1e-15));
    }

    @Test
    void theSalaryScaleIsTheSlopeOfThePayProfile() {
        Rates scale = generate().salaryScale().male();

        assertThat(Stream.of(62, 63, 64).mapToDouble(age -> scale.at(age, 0, 0)).toArray())
                .containsExactly(new double[] {0.1, 0.5, 0}, within(1e-15));
    }

    @Test
    void entrantsTopEachAgeUpToItsHeadCount() {
        assertThat(generate().entrants())
                .extracting(group -> group.life().age(), group -> Math.round(group.count()))
                .containsExactly(tuple(62, 100L), tuple(63, 20L), tuple(64, 20L));
    }

    /** Of 100 who join at 62, 80 stay a year. Of their 180 years of service by 64, 30% stay. */
    @Test
    void activesHaveTheServiceOfThoseWhoStayed() {
        assertGroup(Status.ACTIVE, 63, 100, 80 * 6600 / 60.0);
        assertGroup(Status.ACTIVE, 64, 50, 54 * 9900 / 60.0);
    }

    /** Years of service leave at 62, 63 and 64 in the amounts 20, 126 and 104. */
    @Test
    void leaversKeepTheirServiceAtTheirLastPay() {
        assertGroup(Status.DEFERRED, 63, 20, 20 * 100);
        assertGroup(Status.DEFERRED, 64, 90, 20 * 100 + 126 * 110);
        assertGroup(Status.PENSIONER, 67, 140, 20 * 100 + 126 * 110 + 104 * 165);
    }

    @Test
    void leaversDieOnOneTableUntilRetirementAndThenOnAnother() {
        deathsBeforeRetirement = 0.1;
        deathsAfter = 0.5;

        assertGroup(Status.PENSIONER, 67, (20 * 0.81 + 70 * 0.9 + 50) / 4, (2000 * 0.81 + 13860 * 0.9 + 17160) / 4);
    }

    /** Those now 64 left in 2008 and 2009. Pay grew by 1.1 * 1.02 in the first of those years and 1.05 * 1.02 in the second. */
    @Test
    void pastPayIsDeflatedAndDeferredPensionsAreRevaluedWithinTheirCap() {
        inflation = Map.of(2000, 0.1, 2009, 0.05);
        realPayGrowth = 0.02;
        revaluation = new Increases(Increases.Index.PRICES, 0, 0.03);

        assertGroup(Status.DEFERRED, 64, 90, (2000 * 1.03 / (1.1 * 1.02) + 13860) / (1.05 * 1.02));
    }

    @Test
    void pensionsInPaymentFollowTheirOwnIndex() {
        realPayGrowth = 0.02;
        increases = Increases.following(Increases.Index.WAGES);

        assertGroup(Status.PENSIONER, 67, 140, ((2000 / 1.02 + 13860) / 1.02 + 17160) / 1.02);
    }

    @Test
    void aProfileOfAnEarlierYearIsBroughtUpToDate() {
        inflation = Map.of(2009, 0.1);
        payYear = 2008;

        assertThat(group(Status.ACTIVE, 62).salaries()).isCloseTo(100 * 6000 * 1.21, within(1e-6));
    }

    @Test
    void serviceGoesToTheTrancheOfItsYear() {
        periods = List.of(2000, 2009);

        assertThat(group(Status.ACTIVE, 64).pensions().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(new double[] {24 * 165, 30 * 165}, within(1e-9));
    }

    @Test
    void nobodyJoinsOnceTheSchemeHasClosed() {
        closed = 2008;

        assertThat(generate().entrants()).isEmpty();
        assertThat(generate().members())
                .filteredOn(group -> group.life().status() == Status.ACTIVE)
                .extracting(group -> group.life().age(), group -> Math.round(group.count()))
                .containsExactly(tuple(64, 24L));
    }

    private void assertGroup(Status status, int age, double count, double pension) {
        MemberGroup group = group(status, age);

        assertThat(group.count()).isCloseTo(count, within(1e-9));
        assertThat(group.totalPension()).isCloseTo(pension, within(1e-9));
    }

    private MemberGroup group(Status status, int age) {
        return generate().members().stream()
                .filter(group -> group.life().status() == status && group.life().age() == age)
                .findFirst()
                .orElseThrow();
    }

    private GeneratedMembers generate() {
        WorkforceTerms terms = new WorkforceTerms(
                2000,
                closed,
                2010,
                new BySex<>(HEADS, List.of()),
                BySex.both(PAY),
                payYear,
                0.2,
                BySex.both(65),
                new TreeMap<>(inflation),
                realPayGrowth,
                periods);
        Benefits benefits = new Benefits(
                periods.stream()
                        .map(first -> new Tranche(
                                "from " + first,
                                Tranche.Formula.FINAL_SALARY,
                                1.0 / 60,
                                true,
                                1,
                                0,
                                65,
                                revaluation,
                                increases,
                                0))
                        .toList(),
                Frequency.ANNUAL_IN_ARREARS,
                0,
                0,
                0,
                Benefits.NEVER_CLOSES,
                new Benefits.Retirement(List.of(), List.of(), Rates.flat(1), 0),
                new Benefits.Leaving(0, 0),
                new Benefits.IllHealth(0, 0, Rates.flat(1)),
                new Benefits.DeathInService(0, 0));
        BySex<Mortality> retired = dying(deathsAfter);
        return Workforce.generate(
                terms, benefits, new Demographic.Tables(dying(deathsBeforeRetirement), retired, retired, retired));
    }

    private static BySex<Mortality> dying(double rate) {
        return BySex.both(Mortality.of(LifeTable.ultimate(0, Collections.nCopies(120, rate))));
    }

    private static List<Double> from62(double... values) {
        return Stream.concat(
                        Collections.nCopies(62, 0.0).stream(),
                        DoubleStream.of(values).boxed())
                .toList();
    }
}
