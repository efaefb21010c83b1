package dev.ballast.marketrisk.watch;

import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Watching;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the sponsor is taken to pay in each year of a watch, from the study's own run.
 *
 * @param byRate whether they are shares of the payroll, and not amounts
 */
record MedianContributions(List<Double> yearly, boolean byRate) {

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

    /** Years count from 0. */
    double in(int year, double payroll) {
        return yearly.get(year) * (byRate ? payroll : 1);
    }
}
