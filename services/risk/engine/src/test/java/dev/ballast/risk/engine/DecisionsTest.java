package dev.ballast.risk.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.decision.Criteria;
import dev.ballast.domain.decision.IndifferenceMap;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.study.Reporting;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.study.Workflow;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.fixtures.Sample;
import dev.ballast.fixtures.StudyBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Decisions on surfaces whose answers are known. */
class DecisionsTest {
    private static final Measure SHORTFALL = Measure.MEAN_SHORTFALL,
            EXCESS = Measure.EXCESS_CONTRIBUTION_RATE,
            LEVEL = Measure.MEAN_FUNDING_LEVEL;
    private static final List<Double>
            ACROSS = IntStream.rangeClosed(0, 20).mapToObj(i -> i / 20.0).toList(),
            UP = List.of(0.0, 0.1, 0.2, 0.3, 0.4);
    private static final Criteria.Plane PLANE = new Criteria.Plane(
            "x",
            ACROSS,
            "y",
            UP,
            UP.stream().map(y -> ACROSS.stream().map(x -> x + " " + y).toList()).toList(),
            List.of(SHORTFALL, EXCESS));
    private static final Map<Measure, DoubleBinaryOperator> SURFACES = Map.of(
            SHORTFALL,
            (x, y) -> Math.pow(x - 0.72 + 0.3 * y, 2) - y,
            EXCESS,
            (x, y) -> Math.pow(x - 0.33, 2) - 2 * y,
            LEVEL,
            (x, y) -> x - y);

    @Test
    void theLineThroughExtremePointsIsFoundBetweenTheGridsPoints() {
        IndifferenceMap map = map();

        assertThat(map.surfaces().get(0).line().intercept()).isCloseTo(0.72, within(1e-12));
        assertThat(map.surfaces().get(0).line().slope()).isCloseTo(-0.3, within(1e-12));
        assertThat(map.region().get(2).from()).isCloseTo(0.33, within(1e-12));
        assertThat(map.region().get(2).to()).isCloseTo(0.66, within(1e-12));
        assertThat(map.efficient())
                .filteredOn(name -> name.endsWith(" 0.2"))
                .containsExactly("0.35 0.2", "0.4 0.2", "0.45 0.2", "0.5 0.2", "0.55 0.2", "0.6 0.2", "0.65 0.2");
    }

    /** Straight lines between points 0.05 apart are out by at most 0.05 squared over four. */
    @Test
    void everyPointOfACurveHasItsLevel() {
        assertThat(map().surfaces().get(0).curves())
                .hasSizeGreaterThan(6)
                .allSatisfy(curve -> assertThat(curve.points())
                        .allSatisfy(
                                point -> assertThat(SURFACES.get(SHORTFALL).applyAsDouble(point.across(), point.up()))
                                        .isCloseTo(curve.level(), within(0.000626))));
    }

    @Test
    void aBowlGivesOneClosedCurveInOrder() {
        double[][] bowl = ACROSS.stream()
                .map(y -> ACROSS.stream()
                        .mapToDouble(x -> Math.hypot(x - 0.5, y - 0.5))
                        .toArray())
                .toArray(double[][]::new);

        assertThat(new Contours(ACROSS, ACROSS, bowl).at(0.33)).singleElement().satisfies(curve -> {
            List<IndifferenceMap.Point> points = curve.points();
            assertThat(points).endsWith(points.get(0));
            assertThat(IntStream.range(1, points.size())
                            .mapToDouble(i -> Math.hypot(
                                    points.get(i).across() - points.get(i - 1).across(),
                                    points.get(i).up() - points.get(i - 1).up()))
                            .sum())
                    .isCloseTo(2 * Math.PI * 0.33, withinPercentage(0.5));
        });
    }

    @Test
    void aSaddleIsSplitByItsCentre() {
        List<Double> unit = List.of(0.0, 1.0);

        assertThat(new Contours(unit, unit, new double[][] {{1, 0}, {0, 1}}).at(0.75))
                .extracting(curve -> Set.copyOf(curve.points()))
                .containsExactlyInAnyOrder(
                        Set.of(new IndifferenceMap.Point(0.25, 0), new IndifferenceMap.Point(0, 0.25)),
                        Set.of(new IndifferenceMap.Point(0.75, 1), new IndifferenceMap.Point(1, 0.75)));
    }

    @Test
    void theFrontierIsWhatNoOtherStrategyBetters() {
        Scores scores = scores(criteria(SHORTFALL, EXCESS, LEVEL));
        BiPredicate<String, String> betters = (one, other) -> !one.equals(other)
                && scores.of(one, SHORTFALL) <= scores.of(other, SHORTFALL)
                && scores.of(one, EXCESS) <= scores.of(other, EXCESS)
                && scores.of(one, LEVEL) >= scores.of(other, LEVEL);

        assertThat(scores.frontier())
                .hasSizeBetween(20, 90)
                .containsExactlyInAnyOrderElementsOf(names().stream()
                        .filter(other -> names().stream().noneMatch(one -> betters.test(one, other)))
                        .toList());
    }

    @Test
    void aChoiceIsByWeightsWithinBounds() {
        Scores scores = scores(criteria(SHORTFALL, EXCESS, LEVEL));

        // At the top row the two bowls are at 0.6 and 0.33, and three parts of the first to one of the second is at
        // 0.5325.
        assertThat(scores.choose(new Criteria.Preference("", Map.of(SHORTFALL, 3.0, EXCESS, 1.0), Map.of(), Map.of())))
                .contains("0.55 0.4");
        assertThat(scores.choose(new Criteria.Preference("", Map.of(EXCESS, 1.0), Map.of(), Map.of(LEVEL, 0.19))))
                .contains("0.6 0.4");
        assertThat(scores.choose(new Criteria.Preference("", Map.of(LEVEL, 1.0), Map.of(), Map.of())))
                .contains("1.0 0.0");
        assertThat(scores.choose(new Criteria.Preference("", Map.of(EXCESS, 1.0), Map.of(SHORTFALL, -1.0), Map.of())))
                .isEmpty();
    }

    @Test
    void meanExcessLossIsTheMeanOfTheShortfallsThatHappen() {
        Study study = new StudyBuilder()
                .simulating(5000, 1)
                .strategy(StudyBuilder.spreadPolicy(0.5, 0), false)
                .measuring(Measure.MEAN_EXCESS_LOSS)
                .build();
        Random random = new Random(1);
        double[]
                shortfalls =
                        DoubleStream.generate(() -> Math.max(0, random.nextGaussian()))
                                .limit(5000)
                                .toArray(),
                losses = DoubleStream.of(shortfalls).filter(each -> each > 0).toArray();
        RiskEngine engine = new RiskEngine(study);
        engine.merge(new Outcomes(
                OpeningPosition.NONE,
                List.of(new Outcomes.OfStrategy(
                        0,
                        Readings.of(study).measures().stream()
                                .map(reading -> Moments.of(
                                        reading.subject() == Measure.SHORTFALL_PROBABILITY
                                                ? DoubleStream.of(shortfalls)
                                                        .map(Math::signum)
                                                        .toArray()
                                                : shortfalls))
                                .toList(),
                        List.of(),
                        List.of()))));

        StrategyFigure loss =
                engine.result().find("s0", 1, Measure.MEAN_EXCESS_LOSS).orElseThrow();

        assertThat(loss.value()).isCloseTo(Sample.mean(losses), within(1e-12));
        assertThat(loss.stdError()).isCloseTo(Sample.standardError(losses), withinPercentage(0.1));
    }

    private static IndifferenceMap map() {
        Criteria criteria = criteria(SHORTFALL, EXCESS);
        return new MapMaker(criteria, PLANE, scores(criteria)).map();
    }

    private static Criteria criteria(Measure... measures) {
        return new Criteria(1, List.of(measures), List.of(), PLANE, Map.of(), 0);
    }

    private static List<String> names() {
        return PLANE.strategies().stream().flatMap(List::stream).toList();
    }

    private static Scores scores(Criteria criteria) {
        List<StrategyFigure> figures = new ArrayList<>();
        SURFACES.forEach((measure, surface) -> UP.forEach(y -> ACROSS.forEach(
                x -> figures.add(new StrategyFigure(x + " " + y, 1, measure, surface.applyAsDouble(x, y), 0.0)))));
        Study plain = new StudyBuilder().build();
        return new Scores(
                new Study(
                        "",
                        plain.provenance(),
                        plain.model(),
                        names().stream()
                                .map(name -> new Strategy(name, StudyBuilder.spreadPolicy(0.6, 0), false))
                                .toList(),
                        new Reporting(plain.reporting().report(), criteria, Stresses.USUAL, null),
                        Workflow.ONE_RUN),
                figures);
    }
}
