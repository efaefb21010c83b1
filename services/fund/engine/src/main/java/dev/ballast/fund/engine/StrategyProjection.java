package dev.ballast.fund.engine;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.measure.Histogram;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.PowerSums;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.fund.engine.model.FundSimulation;
import dev.ballast.fund.engine.tile.Summariser;
import dev.ballast.fund.engine.tile.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One strategy's way through a batch, tile by tile, and the summaries that it leaves. It is the same for every fund model. */
final class StrategyProjection {
    private final int number;
    private final Strategy strategy;
    private final Batch batch;
    private final int group;
    private final List<Readings.At<Measure>> measures;
    private final Moments[] moments;
    private final List<Readings.At<Quantity>> quantities;

    /** By quantity, then by scenario of the batch. */
    private final double[][] observed;

    /** If the strategy is compared with others: each measure in the year of the decisions, by scenario of the batch. */
    private final List<double[]> compared;

    private final int firstCompared;
    private List<PowerSums> powerSums = List.of();
    private double openingLiability;

    StrategyProjection(Study study, int number, Readings readings, Batch batch, int group, boolean isCompared) {
        this.number = number;
        this.batch = batch;
        this.group = group;
        strategy = study.strategies().get(number);
        measures = readings.measures();
        moments = new Moments[measures.size()];
        Arrays.fill(moments, Moments.EMPTY);
        quantities = strategy.focus() ? readings.distributions() : List.of();
        observed = new double[quantities.size()][batch.scenarios()];
        List<Readings.At<Measure>> judged =
                isCompared ? readings.measuresIn(study.reporting().criteria().year()) : List.of();
        firstCompared = judged.isEmpty() ? 0 : measures.indexOf(judged.get(0));
        compared = judged.stream().map(unused -> new double[batch.scenarios()]).toList();
    }

    /** For each measure, this strategy's value less another's, scenario by scenario. */
    Stream<Moments> less(StrategyProjection other) {
        return IntStream.range(0, compared.size()).mapToObj(measure -> {
            double[] difference = compared.get(measure).clone(), theirs = other.compared.get(measure);
            Arrays.setAll(difference, i -> difference[i] - theirs[i]);
            return Moments.ofGroups(difference, group);
        });
    }

    Investment investment() {
        return strategy.fund().investment();
    }

    /** Goes only as far as the last year in which something is read. */
    void run(Tile tile, FundSimulation.OnTile fund, Summariser summariser) {
        fund.open(strategy);
        openingLiability = tile.liability(0)[0];
        List<PowerSums> sums = new ArrayList<>();
        for (int year = 1, measure = 0, quantity = 0;
                measure < measures.size() || quantity < quantities.size();
                year++) {
            fund.advance();
            if (isDue(measures, measure, year)) {
                sums.addAll(fund.powerSums());
            }
            for (; isDue(measures, measure, year); measure++) {
                double[] values = fund.observers().read(measures.get(measure).subject());
                moments[measure] = moments[measure].plus(summariser.of(values, group));
                if (measure >= firstCompared && measure < firstCompared + compared.size()) {
                    keep(values, tile, compared.get(measure - firstCompared));
                }
            }
            for (; isDue(quantities, quantity, year); quantity++) {
                keep(fund.observers().read(quantities.get(quantity).subject()), tile, observed[quantity]);
            }
        }
        powerSums = PowerSums.added(powerSums, sums);
    }

    Outcomes.OfStrategy outcome() {
        if (!powerSums.stream().flatMap(each -> each.sums().stream()).allMatch(Double::isFinite)) {
            throw CalculationException.fundOverflow();
        }
        for (Moments sample : moments) {
            if (!Double.isFinite(sample.mean() + sample.squares())) {
                throw CalculationException.fundOverflow();
            }
        }
        return new Outcomes.OfStrategy(
                number, List.of(moments), Stream.of(observed).map(Histogram::of).toList(), samplePaths(), powerSums);
    }

    private List<List<Double>> samplePaths() {
        int count =
                quantities.isEmpty() ? 0 : Math.min(Readings.SAMPLE_PATHS - batch.firstScenario(), batch.scenarios());
        return IntStream.range(0, count).mapToObj(this::fundingLevels).toList();
    }

    private List<Double> fundingLevels(int scenario) {
        List<Double> levels =
                new ArrayList<>(List.of(strategy.fund().opening().assets(openingLiability) / openingLiability));
        for (int quantity = 0; quantity < quantities.size(); quantity++) {
            if (quantities.get(quantity).subject() == Quantity.FUNDING_LEVEL) {
                levels.add(observed[quantity][scenario]);
            }
        }
        return levels;
    }

    private static void keep(double[] ofTile, Tile tile, double[] ofBatch) {
        System.arraycopy(ofTile, 0, ofBatch, tile.offset(), ofTile.length);
    }

    private static boolean isDue(List<? extends Readings.At<?>> readings, int next, int year) {
        return next < readings.size() && readings.get(next).year() == year;
    }
}
