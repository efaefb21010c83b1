package dev.ballast.scenario.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.economy.HeavyTails;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.fixtures.Markets;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class YearAheadTest {
    private static final int SCENARIOS = 100_000;

    @Test
    void itsChancesAreThoseOfTheScenarios() {
        Market market = Markets.stepping(2).with(HeavyTails.ASSUMED);
        Paths paths = new MarketModel(market).simulate(new Shocks(1, 0, SCENARIOS), 1, market.provides());
        MarketState opening = market.opening();
        double[] prices = paths.get(Series.PRICES)[1];
        Map<String, IntToDoubleFunction> moves = Map.of(
                "nominal",
                i -> Math.log1p(paths.get(Market.spotOf("nominal", 10))[1][i])
                        - (opening.nominal().logPrice(1) - opening.nominal().logPrice(11)) / 10,
                "real",
                i -> Math.log1p(paths.get(Market.spotOf("real", 10))[1][i])
                        - (opening.realLogPrice(1) - opening.realLogPrice(11)) / 10,
                "credit",
                i -> paths.get(Market.CREDIT_SPREAD)[1][i] - opening.credit(),
                "inflation",
                i -> Math.log(prices[i]) - opening.inflation().spot(1),
                "wages",
                i -> Math.log(paths.get(Series.WAGES)[1][i] / prices[i]),
                "property",
                i -> Math.log(paths.get(Series.growthOf("property"))[0][i] * paths.get(Series.DEFLATOR)[1][i]));

        moves.forEach((shock, move) -> {
            double[] sorted =
                    IntStream.range(0, SCENARIOS).mapToDouble(move).sorted().toArray();
            for (double chance : new double[] {0.005, 0.05, 0.5, 0.95, 0.995}) {
                assertThat(new YearAhead(market, 10).chanceBelow(shock, sorted[(int) (chance * SCENARIOS)]))
                        .as(shock)
                        .isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / SCENARIOS)));
            }
        });
    }
}
