package dev.ballast.liability.engine.rates;

import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.scheme.Curve;
import java.util.stream.DoubleStream;

/** The market that a basis was set in, as the growth factor of each year from the valuation date. */
final class BaseMarket {

    private final double[] nominal, inflation;
    private final double credit;

    BaseMarket(MarketState market) {
        nominal = DoubleStream.of(ForwardRates.forwards(market.nominal()::logPrice))
                .map(Math::exp)
                .toArray();
        inflation = DoubleStream.of(ForwardRates.forwards(market.inflation()::logPrice))
                .map(Math::exp)
                .toArray();
        credit = Math.exp(market.credit());
    }

    /** A curve of a basis keeps its margin over this, which has the credit spread if the curve does. */
    double interest(Curve basis, int year) {
        return nominal[Math.min(year, ForwardRates.LONGEST)] * (basis.corporate() ? credit : 1);
    }

    double inflation(int year) {
        return inflation[Math.min(year, ForwardRates.LONGEST)];
    }
}
