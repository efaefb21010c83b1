package dev.ballast.fund.engine;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Exposure;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.study.Study;
import dev.ballast.marketrisk.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;

/** What instant moves in the market would do to each focus strategy on the valuation date. */
final class OpeningRisks {
    private OpeningRisks() {}

    /** Empty unless the valuation has laid the liability out against the market's curves. */
    static List<Figure> of(Study study, List<Figure> valuation) {
        List<Figure> figures = new ArrayList<>();
        Exposure.in(valuation)
                .ifPresent(exposure -> study.strategies().stream()
                        .filter(strategy ->
                                strategy.focus() && strategy.fund().investment().hasKnownMix())
                        .forEach(strategy -> {
                            Ladder liability = exposure.opening();
                            Position position = new Position(
                                    (Market) study.model().economy(),
                                    strategy.fund().investment(),
                                    strategy.fund().opening().assets(liability.total()),
                                    liability,
                                    study.model().scheme().followsCredit(),
                                    exposure.longevity(),
                                    study.reporting().stresses());
                            ObjDoubleConsumer<String> add =
                                    (key, value) -> figures.add(new Figure(strategy.name(), 0, key, value, null));
                            position.stressed().forEach((stress, change) -> add.accept(Figure.STRESS + stress, change));
                            Map<String, Double> parts = position.valueAtRisk(
                                    study.reporting().report().confidence());
                            add.accept(
                                    Figure.VALUE_AT_RISK,
                                    parts.values().stream()
                                            .mapToDouble(Double::doubleValue)
                                            .sum());
                            parts.forEach((factor, part) -> add.accept(Figure.VALUE_AT_RISK + "." + factor, part));
                            position.collateralHeadroom()
                                    .ifPresent(rise -> add.accept(Figure.COLLATERAL_HEADROOM, rise));
                        }));
        return figures;
    }
}
