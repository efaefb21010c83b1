package dev.ballast.domain.exposure;

import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.YieldCurve;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An instant move in the whole market.
 *
 * @param nominal added to the nominal spot rate at each term
 * @param inflation added to expected inflation at every term
 * @param inflationYears what prices rise by in the first years, in place of what was expected of them
 * @param annualRates whether the first two are added to annually compounded rates, and not to continuous ones
 * @param credit added to the credit spread
 * @param growthAssets the return on every one
 */
public record Shock(
        YieldCurve nominal,
        double inflation,
        List<Double> inflationYears,
        boolean annualRates,
        double credit,
        double growthAssets) {

    public Shock {
        inflationYears = List.copyOf(inflationYears);
    }

    /** With each curve moving in parallel. A factor that is not given stays. */
    public static Shock of(Map<RiskFactor, Double> moves, boolean annualRates) {
        ToDoubleFunction<RiskFactor> move = factor -> moves.getOrDefault(factor, 0.0);
        return new Shock(
                YieldCurve.flat(move.applyAsDouble(RiskFactor.RATES)),
                move.applyAsDouble(RiskFactor.INFLATION),
                List.of(),
                annualRates,
                move.applyAsDouble(RiskFactor.CREDIT),
                Math.max(-1, move.applyAsDouble(RiskFactor.EQUITIES)));
    }

    public MarketState appliedTo(MarketState market) {
        Set<Double> nominalTerms = new TreeSet<>(market.nominal().terms());
        nominalTerms.addAll(nominal.terms());
        return market.with(
                YieldCurve.of(nominalTerms, term -> moved(market.nominal().spot(term), nominal.spot(term))),
                withFirstYears(YieldCurve.of(
                        market.inflation().terms(),
                        term -> moved(market.inflation().spot(term), inflation))),
                market.credit() + credit);
    }

    private double moved(double continuous, double change) {
        return annualRates ? Math.log(Math.exp(continuous) + change) : continuous + change;
    }

    /** The forward rates after those years are kept. */
    private YieldCurve withFirstYears(YieldCurve expected) {
        int years = inflationYears.size();
        Set<Double> terms = new TreeSet<>(expected.terms());
        IntStream.rangeClosed(1, years + 1).forEach(year -> terms.add((double) year));
        return YieldCurve.of(terms, term -> {
            double known = IntStream.range(0, years)
                    .mapToDouble(year -> Math.log1p(inflationYears.get(year)) * Math.max(0, Math.min(1, term - year)))
                    .sum();
            return (known + expected.logPrice(years) - expected.logPrice(Math.max(term, years))) / term;
        });
    }
}
