package dev.ballast.domain.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.fixtures.Markets;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    private static final JumpLimit LIMIT = new JumpLimit(0.02, 2);
    private static final MarketState OPENING = Markets.usual().opening();

    @Test
    void aNominalCurveAloneHoldsInflationAndEverythingElse() {
        MarketState after = OPENING.updatedBy(curve(1, "nominal", 0.05), UnaryOperator.identity());

        assertThat(after.nominal().spot(7)).isCloseTo(0.05, within(1e-15));
        assertThat(after.inflation()).isEqualTo(OPENING.inflation());
        assertThat(after.credit()).isEqualTo(OPENING.credit());
        assertThat(after.levels()).isEqualTo(OPENING.levels());
    }

    @Test
    void aRealCurveGivesInflationAsWhatIsLeftOfTheNominal() {
        MarketState after =
                OPENING.updatedBy(curve(1, "nominal", 0.05).with(curve(1, "real", 0.015)), UnaryOperator.identity());

        assertThat(after.inflation().spot(7)).isCloseTo(0.035, within(1e-15));
    }

    @Test
    void aCorrectedRealCurveReplacesTheInflationCurveAndARepeatedOneDoesNot() {
        Snapshot both = new Snapshot(
                "GBP", Markets.TODAY, Map.of("real", flat(0.01), "inflation", flat(0.03)), Map.of(), Map.of());

        assertThat(both.with(curve(0, "real", 0.01))).isEqualTo(both);
        assertThat(both.with(curve(0, "real", 0.02)).curves()).containsOnlyKeys("real");
    }

    @Test
    void theLimitOnAJumpWidensWithTheGap() {
        List<Snapshot> known = List.of(curve(0, "nominal", 0.04));

        assertThat(LIMIT.objection(curve(1, "nominal", 0.059), known)).isEmpty();
        assertThat(LIMIT.objection(curve(1, "nominal", 0.07), known))
                .get()
                .asString()
                .contains("moved by 3.00 points from 2025-09-30");
        assertThat(LIMIT.objection(curve(124, "nominal", 0.079), known)).isEmpty();
        assertThat(LIMIT.objection(curve(124, "nominal", 0.081), known)).isPresent();
    }

    @Test
    void aLevelInPenceIsNotTakenForOneInPounds() {
        assertThat(LIMIT.objection(level(1, 10_000), List.of(level(0, 100)))).isPresent();
        assertThat(LIMIT.objection(level(1, 70), List.of(level(0, 100)))).isEmpty();
    }

    @Test
    void aPercentageIsRefusedEvenWithNothingToCompareItWith() {
        assertThatThrownBy(() -> curve(0, "nominal", 4.5)).hasMessageContaining("0.045 for 4.5%");
    }

    private static Snapshot curve(int day, String name, double rate) {
        return new Snapshot("GBP", Markets.TODAY.plusDays(day), Map.of(name, flat(rate)), Map.of(), Map.of());
    }

    private static Snapshot level(int day, double level) {
        return new Snapshot("GBP", Markets.TODAY.plusDays(day), Map.of(), Map.of(), Map.of("equity", level));
    }

    private static YieldCurve flat(double rate) {
        return new YieldCurve(List.of(1.0, 10.0), List.of(rate, rate));
    }
}
