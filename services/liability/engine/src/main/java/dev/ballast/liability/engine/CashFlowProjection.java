package dev.ballast.liability.engine;

import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.liability.engine.rates.DiscountFactors;
import dev.ballast.liability.engine.rates.ExpectedIndex;
import dev.ballast.liability.engine.rates.ExpectedPay;
import dev.ballast.liability.engine.rates.IncreaseModel;
import dev.ballast.liability.engine.rates.MovedRates;
import dev.ballast.liability.engine.rates.Sensitivities;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Expected payments carried along a scenario. The increases that they allow for are taken out. Those that have been granted
 * since are put in, and then those that each valuation expects.
 */
public final class CashFlowProjection implements RepricedScheme {

    private final CashFlowScheme scheme;
    private final IncreaseModel increaseModel;

    /** By year, before any increase. */
    private final double[] unindexed;

    public CashFlowProjection(CashFlowScheme scheme) {
        this.scheme = scheme;
        increaseModel = new IncreaseModel(scheme.volatility());
        unindexed = new double[scheme.payments().size()];
        double level = 1;
        for (int year = 0; year < unindexed.length; year++) {
            double growth = scheme.increases().growth(1 + scheme.assumedIndex().forward(year));
            unindexed[year] =
                    scheme.payments().get(year) / level / scheme.timing().growthUntilPaid(growth);
            level *= growth;
        }
    }

    @Override
    public Scheme definition() {
        return scheme;
    }

    /** Unless the payments follow wages, nothing is assumed of them, and they keep pace with prices. */
    @Override
    public ExpectedPay pay(MarketState base) {
        Curve prices = Curve.of(base.inflation());
        return new ExpectedPay(
                scheme.increases().index() == Increases.Index.WAGES ? scheme.assumedIndex() : prices, prices, true);
    }

    @Override
    public Walk along(RealisedIndices indices) {
        return (year, rates, sensitivities) -> value(indices, year, rates, sensitivities);
    }

    @Override
    public List<Double> cashFlows() {
        return new CashFlowObligation(scheme).payments().amounts();
    }

    private Map<Series, double[]> value(
            RealisedIndices indices, int year, MovedRates rates, Optional<Sensitivities> sensitivities) {
        DiscountFactors discount = new DiscountFactors(rates, scheme.discount(), indices.scenarios());
        ExpectedIndex expected = new ExpectedIndex(
                rates, increaseModel, scheme.increases(), scheme.assumedIndex(), true, indices.scenarios());
        double[] level = indices.level(scheme.increases(), year), liability = new double[level.length];
        double[] atStart = level;
        for (int term = 0; year + term < unindexed.length; term++) {
            double[] atEnd = Rows.product(level, Rows.product(expected.at(term + 1), discount.at(term + 1)));
            double[] value = whenPaid(unindexed[year + term] * (term == 0 ? 1 - rates.shareGone() : 1), atStart, atEnd);
            Rows.addMultiple(liability, 1, value);
            if (sensitivities.isPresent()) {
                addSensitivities(sensitivities.get(), discount, expected, term, value);
            }
            atStart = atEnd;
        }
        Map<Series, double[]> rows = new HashMap<>(Map.of(Series.LIABILITY, liability));
        if (year < indices.years()) {
            double amount = year < unindexed.length ? unindexed[year] : 0;
            rows.put(Series.OUTGO, whenPaid(amount, level, indices.level(scheme.increases(), year + 1)));
            rows.put(
                    Series.VALUATION_RATE,
                    DoubleStream.of(discount.at(1))
                            .map(factor -> 1 / factor - 1)
                            .toArray());
            if (scheme.hasLastingPayroll()) {
                rows.put(Series.PAYROLL, Rows.scaled(indices.wages(year), scheme.payroll()));
            }
        }
        return rows;
    }

    /** An amount, times a factor that grows steadily from the start of its year to the end. */
    private double[] whenPaid(double amount, double[] atStart, double[] atEnd) {
        return switch (scheme.timing()) {
            case START_OF_YEAR -> Rows.scaled(atStart, amount);
            case END_OF_YEAR -> Rows.scaled(atEnd, amount);
            case MID_YEAR -> {
                double[] paid = new double[atStart.length];
                for (int i = 0; i < paid.length; i++) {
                    paid[i] = amount * Math.sqrt(atStart[i] * atEnd[i]);
                }
                yield paid;
            }
        };
    }

    /** A payment within a year moves as its value would if it were split between the year's ends. */
    private void addSensitivities(
            Sensitivities sensitivities, DiscountFactors discount, ExpectedIndex expected, int term, double[] value) {
        double late = scheme.timing().delay();
        Rows.addMultiple(sensitivities.discounted(discount, term), 1 - late, value);
        Rows.addMultiple(sensitivities.discounted(discount, term + 1), late, value);
        Rows.addMultiple(sensitivities.indexed(expected, term), 1 - late, value);
        Rows.addMultiple(sensitivities.indexed(expected, term + 1), late, value);
    }
}
