package dev.ballast.liability.engine.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.BySex;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Rates;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.mortality.Frequency;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.valuation.BasisValuation;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One man of 45 with 20 years' service on 30,000, who retires at 65 on sixtieths and is paid for exactly 20 years. */
class ValuationTest {
    private static final double PENSION = 20 * 30_000 / 60.0;
    private static final double ANNUITY = due(20, 1.02 / 1.05);

    /** The value now of a pension of 1 at today's salary. */
    private static final double DEFERRED = Math.pow(1.03 / 1.05, 20) * ANNUITY;

    private static final double FUTURE_PAY = due(20, 1.03 / 1.05);
    private static final double ASSETS = 50_000;

    static Stream<Arguments> textbookFormulas() {
        double unprojected = Math.pow(1.05, -20) * ANNUITY;
        double entryAgeCost = 30_000 * (40 / 60.0) * Math.pow(1.03 / 1.05, 40) * ANNUITY / due(40, 1.03 / 1.05);
        return Stream.of(
                arguments(FundingMethod.PROJECTED_UNIT, PENSION * DEFERRED, 500 * DEFERRED),
                arguments(FundingMethod.CURRENT_UNIT, PENSION * unprojected, (21 * 500 * 1.03 - PENSION) * unprojected),
                arguments(FundingMethod.ENTRY_AGE, 2 * PENSION * DEFERRED - entryAgeCost * FUTURE_PAY, entryAgeCost),
                arguments(FundingMethod.ATTAINED_AGE, PENSION * DEFERRED, PENSION * DEFERRED / FUTURE_PAY),
                arguments(FundingMethod.AGGREGATE, PENSION * DEFERRED, (2 * PENSION * DEFERRED - ASSETS) / FUTURE_PAY),
                arguments(FundingMethod.TOTAL_SERVICE, 2 * PENSION * DEFERRED, 0),
                arguments(FundingMethod.PAY_AS_YOU_GO, PENSION * DEFERRED, 0));
    }

    @ParameterizedTest
    @MethodSource("textbookFormulas")
    void eachMethodMatchesItsTextbookFormula(FundingMethod method, double liability, double normalCost) {
        BasisValuation basis = value(method, 0.05);

        assertThat(basis.liability().total()).isCloseTo(liability, within(1e-6));
        assertThat(basis.normalCost().total()).isCloseTo(normalCost, within(1e-6));
    }

    @Test
    void cashFlowsAndSensitivitiesMatchTheirClosedForms() {
        BasisValuation basis = value(FundingMethod.PROJECTED_UNIT, 0.05);
        double liability = PENSION * DEFERRED;
        double meanDelay = IntStream.range(0, 20)
                        .mapToDouble(k -> k * Math.pow(1.02 / 1.05, k))
                        .sum()
                / ANNUITY;
        IntToDoubleFunction pv01At = time -> PENSION
                * Math.pow(1.03, 20)
                * Math.pow(1.02, time - 20)
                * (Math.pow(1.0499, -time) - Math.pow(1.05, -time));

        assertThat(basis.cashFlows().get(20)).isCloseTo(PENSION * Math.pow(1.03, 20), within(1e-6));
        assertThat(basis.detail().allBenefits().get(39))
                .isCloseTo(2 * PENSION * Math.pow(1.03, 20) * Math.pow(1.02, 19), within(1e-6));
        assertThat(basis.duration()).isCloseTo(20 + meanDelay, within(1e-9));
        assertThat(basis.pv01())
                .isCloseTo(IntStream.range(20, 40).mapToDouble(pv01At).sum(), within(1e-6));
        assertThat(basis.ie01())
                .isCloseTo(PENSION * Math.pow(1.0301 / 1.05, 20) * due(20, 1.0201 / 1.05) - liability, within(1e-6));
        assertThat(basis.keyRates())
                .contains(new BasisValuation.KeyRate(10, 0))
                .extracting(BasisValuation.KeyRate::term)
                .containsExactly(2, 5, 10, 20, 30, 50);
        assertThat(basis.keyRates().get(3).pv01())
                .isCloseTo(
                        IntStream.range(20, 30)
                                .mapToDouble(time -> (30 - time) / 10.0 * pv01At.applyAsDouble(time))
                                .sum(),
                        within(1e-6));
    }

    @Test
    void theRateBeforeRetirementAppliesUntilThenAndNoLonger() {
        assertThat(value(FundingMethod.PROJECTED_UNIT, 0.07).liability().total())
                .isCloseTo(PENSION * Math.pow(1.03 / 1.07, 20) * ANNUITY, within(1e-6));
    }

    private static BasisValuation value(FundingMethod method, double beforeRetirement) {
        BySex<Mortality> untilEightyFour = BySex.both(Mortality.of(LifeTable.ultimate(83, List.of(0.0))));
        Basis basis = new Basis(
                "b",
                method,
                new Financial(
                        Curve.flat(beforeRetirement),
                        Curve.flat(0.05),
                        Curve.flat(0.03),
                        Curve.flat(0.02),
                        Curve.flat(0.03)),
                new Demographic(
                        new Demographic.Tables(untilEightyFour, untilEightyFour, untilEightyFour, untilEightyFour),
                        Demographic.Decrements.NONE,
                        BySex.both(Rates.ZERO),
                        BySex.both(0.0),
                        3,
                        0,
                        Rates.ZERO,
                        false));
        Tranche sixtieths = new Tranche(
                "all",
                Tranche.Formula.FINAL_SALARY,
                1 / 60.0,
                true,
                0,
                0,
                65,
                Increases.NONE,
                Increases.following(Increases.Index.CPI),
                0);
        Benefits benefits = new Benefits(
                List.of(sixtieths),
                Frequency.ANNUAL,
                0,
                23,
                0,
                Benefits.NEVER_CLOSES,
                new Benefits.Retirement(List.of(), List.of(), Rates.flat(1), 0),
                new Benefits.Leaving(0, 0),
                new Benefits.IllHealth(0, 0, Rates.flat(1)),
                new Benefits.DeathInService(0, 0));
        MemberGroup man = new MemberGroup(
                new Life(Status.ACTIVE, Sex.MALE, 45, 20, null, null), 1, 30_000, 0, List.of(PENSION), List.of(0.0));
        return new MemberProjection(new MemberScheme(List.of(man), List.of(), benefits, List.of(basis), 2026, false), 1)
                .bases(ASSETS)
                .get(0);
    }

    private static double due(int years, double discount) {
        return (1 - Math.pow(discount, years)) / (1 - discount);
    }
}
