package dev.ballast.liability.engine.rates;

import dev.ballast.domain.economy.AffineCurve;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.path.Paths;

/** How an economy's scenarios move a basis. Safe to share between threads. */
public interface CurveMoves {

    /** In a year of the scenarios. */
    MovedRates in(Paths economy, int year);

    /** For an economy that has no whole curve. */
    static CurveMoves byYields() {
        return ProportionalRates::byYields;
    }

    static CurveMoves byNominalCurve(AffineCurve curve) {
        ForwardRates forwards = new ForwardRates(curve);
        return (economy, year) -> ProportionalRates.byNominalCurve(forwards, economy, year);
    }

    /** Takes the market that the basis was set in, some whole years before the scenarios start. */
    static CurveMoves byMarket(Market market, MarketState base, int elapsed) {
        ForwardRates nominal = new ForwardRates(market.nominalCurve().orElseThrow()),
                real = new ForwardRates(market.realCurve());
        BaseMarket setIn = new BaseMarket(base);
        return (economy, year) -> new ScenarioMarketRates(nominal, real, economy, year, setIn, elapsed + year);
    }
}
