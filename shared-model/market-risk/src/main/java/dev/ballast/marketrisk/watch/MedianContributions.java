package dev.ballast.marketrisk.watch;

import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Watching;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the sponsor is taken to pay in each year of a watch, from the study's own run.
 *
 * @param byRate whether they are shares of the payroll, and not amounts
 */
record MedianContributions(List<Double> yearly, boolean byRate) {
    /** As a share of what is paid. Rounding must not pass for a deficit contribution. */
    private static final double ROUNDING = 1e-9;

    static MedianContributions of(Study study, Result result) {
        boolean byRate = study.model().scheme().hasLastingPayroll();
        Statistic median = Quantity.paidIn(byRate).percentile(50);
        String strategy = study.watchedStrategy().name();
        int simulated = study.model().simulation().years();
        return new MedianContributions(
                IntStream.rangeClosed(1, Watching.YEARS)
                        .mapToObj(year -> result.find(strategy, Math.min(year, simulated), median)
                                .orElseThrow()
                                .value())
                        .toList(),
                byRate);
    }

    /**
     * What the first valuation asked beyond the normal contribution, in the same unit. Empty if that is a normal cost paid in
     * arrears, since the result does not say what interest it carried.
     */
    Optional<Double> firstAdjustment(FundPolicy fund, PricedLiability opening) {
        Double rate = fund.contributions().normalRate();
        double normal = rate == null ? opening.normalCost() : rate * opening.payroll();
        if (rate == null && normal != 0 && fund.paysInArrears()) {
            return Optional.empty();
        }
        double paid = yearly.get(0), adjustment = paid - normal / (byRate ? opening.payroll() : 1);
        return Optional.of(Math.abs(adjustment) > ROUNDING * paid ? adjustment : 0);
    }

    /** Years count from 0. */
    double in(int year, double payroll) {
        return yearly.get(year) * (byRate ? payroll : 1);
    }
}
