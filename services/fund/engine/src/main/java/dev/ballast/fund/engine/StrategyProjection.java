package dev.ballast.fund.engine;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.measure.Histogram;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.PowerSums;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One strategy's way through a batch, tile by tile, and the summaries that it leaves. */
final class StrategyProjection {
    private final int number;
    private final FundPolicy policy;
    private final NormalContribution normal;
    private final ContributionRule contributions;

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
    private double openingLevel;

    StrategyProjection(Study study, int number, Readings readings, Batch batch, int group, boolean isCompared) {
        Strategy strategy = study.strategies().get(number);
        this.number = number;
        this.batch = batch;
        this.group = group;
        policy = strategy.fund();
        normal = new NormalContribution(policy);
        contributions = ContributionRule.of(policy);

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
        return policy.investment();
    }

    /** Goes only as far as the last year in which something is read. */
    void run(
            Tile tile,
            InvestmentRule investment,
            Fund fund,
            Gauge gauge,
            Optional<Function<Tile, SponsorBooks>> accounts) {
        Optional<SponsorBooks> books =
                accounts.filter(unused -> !quantities.isEmpty()).map(open -> open.apply(tile));
        fund.open(policy);
        openingLevel = fund.openingAssets() / tile.liability(0)[0];
        int measure = 0;
        int quantity = 0;
        while (measure < measures.size() || quantity < quantities.size()) {
            fund.advance(normal, contributions, investment);
            books.ifPresent(open -> open.closeYear(fund));
            for (; isDue(measures, measure, fund); measure++) {
                record(measure, gauge.read(measures.get(measure).subject()), tile);
            }
            for (; isDue(quantities, quantity, fund); quantity++) {
                Quantity subject = quantities.get(quantity).subject();
                double[] values = subject.isInAccounts() ? books.orElseThrow().read(subject) : gauge.read(subject);
                System.arraycopy(values, 0, observed[quantity], tile.offset(), values.length);
            }
        }
    }

    /** Takes the growth of the rule's two portfolios in each step. */
    void run(Tile tile, SavingsAccount scheme, double[][] risky, double[][] safe) {
        SharedAccount account = new SharedAccount(tile, scheme, policy);
        List<PowerSums> sums = new ArrayList<>();
        for (int year = 1, measure = 0; measure < measures.size(); year++) {
            account.advance(risky, safe);
            if (measures.get(measure).year() == year) {
                sums.addAll(account.powerSums());
            }
            for (; measure < measures.size() && measures.get(measure).year() == year; measure++) {
                record(measure, account.read(measures.get(measure).subject()), tile);
            }
        }
        powerSums = PowerSums.added(powerSums, sums);
    }

    private void record(int measure, double[] values, Tile tile) {
        moments[measure] = moments[measure].plus(tile.summariser().of(values, group));
        if (measure >= firstCompared && measure < firstCompared + compared.size()) {
            System.arraycopy(values, 0, compared.get(measure - firstCompared), tile.offset(), values.length);
        }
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
        List<Double> levels = new ArrayList<>(List.of(openingLevel));
        for (int quantity = 0; quantity < quantities.size(); quantity++) {
            if (quantities.get(quantity).subject() == Quantity.FUNDING_LEVEL) {
                levels.add(observed[quantity][scenario]);
            }
        }
        return levels;
    }

    private static boolean isDue(List<? extends Readings.At<?>> readings, int next, Fund fund) {
        return next < readings.size() && readings.get(next).year() == fund.year();
    }
}
