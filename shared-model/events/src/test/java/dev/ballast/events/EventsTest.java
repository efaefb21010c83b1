package dev.ballast.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.OutcomeBatch;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.exposure.IndexHistory;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PastInflation;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.measure.Histogram;
import dev.ballast.domain.measure.Moments;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.valuation.ModelCheck;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.domain.valuation.SchemeValuation;
import dev.ballast.events.v1.Wire;
import dev.ballast.fixtures.RandomPaths;
import java.io.IOException;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EventsTest {
    private static final UUID RUN = new UUID(1, 2);
    private static final Batch BATCH = new Batch(3, 30, 10, 2, 5);
    private static final RunEvent<Batch> WORK = new RunEvent<>(RUN, ContentHash.of(new byte[0]), BATCH, BATCH);
    private static final Paths PATHS = RandomPaths.economy(4, BATCH.scenarios());
    private static final OpeningPosition VALUATION = new OpeningPosition(
            List.of(new ModelCheck(ModelCheck.Kind.MARTINGALE, "é", 1, 0.0)),
            new SchemeValuation(Math.PI, 0.0, List.of(), List.of(0.0, 2.5), null, null),
            null,
            OpeningFund.NONE);
    private static final Outcomes OUTCOMES = new Outcomes(
            VALUATION,
            List.of(new Outcomes.OfStrategy(
                    2,
                    List.of(new Moments(10, 0.1, 0.2), new Moments(10, -3, 0)),
                    List.of(Histogram.of(new double[] {-5, 0, 7e9}), Histogram.of(new double[] {2, 2, 2})),
                    List.of(List.of(1.0, 1.1)))));

    private static final MarketDay DAY = new MarketDay(
            new MarketState(
                    "GBP",
                    LocalDate.of(2022, 9, 27),
                    new YieldCurve(List.of(1.0, 30.0), List.of(0.04, 0.05)),
                    YieldCurve.flat(0.03),
                    0.01,
                    Map.of()),
            new PastInflation(new IndexHistory(List.of(1.13), 1.2), new IndexHistory(List.of(1.1), 1.15)));

    static Stream<Arguments> events() {
        return Stream.of(
                arguments(Events.WORK, WORK),
                arguments(Events.SCENARIOS, WORK.carrying(new ScenarioBatch(BATCH, PATHS))),
                arguments(Events.CASH_FLOWS, WORK.carrying(new CashFlowBatch(BATCH, PATHS, VALUATION))),
                arguments(Events.OUTCOMES, WORK.carrying(new OutcomeBatch(BATCH, OUTCOMES))),
                arguments(Events.RESULTS, new RunUpdate.BatchStored(RUN, 0, List.of(new Moments(3, 0.5, 2)))),
                arguments(Events.RESULTS, new RunUpdate.Completed(RUN, WORK.study())),
                arguments(Events.RESULTS, new RunUpdate.Failed(RUN, "It exploded.")),
                arguments(Events.PRICE_REQUESTS, new PriceRequest(RUN, WORK.study(), List.of(DAY))),
                arguments(
                        Events.PRICES,
                        new PriceReply.Priced(
                                RUN,
                                List.of(new PricedLiability(
                                        new Ladder(List.of(1.0, 2.0), List.of(3.0, -4.0)), 5, 6, 7)))),
                arguments(Events.PRICES, new PriceReply.Failed(RUN, "It exploded.")),
                arguments(Events.ABANDONED, RUN));
    }

    @ParameterizedTest
    @MethodSource("events")
    <T> void anEventComesBackBitForBit(Codec<T> codec, T event) {
        assertThat(codec.decode(codec.encode(event))).usingRecursiveComparison().isEqualTo(event);
    }

    @ParameterizedTest
    @MethodSource("events")
    <T> void damagedBytesEitherDecodeOrAreCalledUndecodable(Codec<T> codec, T event) {
        Random random = new Random(1);
        int undecodable = 0;
        for (int trial = 0; trial < 500; trial++) {
            byte[] bytes = codec.encode(event);
            bytes[random.nextInt(Math.min(bytes.length, 300))] = (byte) random.nextInt();
            try {
                codec.decode(bytes);
            } catch (UndecodableEventException expected) {
                undecodable++;
            }
        }
        assertThat(undecodable).isPositive();
        assertThatThrownBy(() -> codec.decode(null)).isInstanceOf(UndecodableEventException.class);
    }

    @Test
    void anOutcomeWithNoRoomForItsRowsStillFitsABrokerAndComesBackWhole() {
        List<OpeningFund.Assets> assets = IntStream.range(0, 8000)
                .mapToObj(i -> new OpeningFund.Assets("opening_level=0.85 equity=0.35 spread=" + i, i, 0.85))
                .toList();
        Outcomes many =
                new Outcomes(VALUATION.with(new OpeningFund(assets, List.of(), null, List.of(), List.of())), List.of());

        byte[] bytes = Events.OUTCOMES.encode(WORK.carrying(new OutcomeBatch(BATCH, many)));

        assertThat(bytes).hasSizeLessThan(1 << 20);
        assertThat(Events.OUTCOMES.decode(bytes).body().outcomes()).isEqualTo(many);
    }

    @Test
    void aColumnIsLittleEndianDoublesYearByYear() throws IOException {
        Batch pair = new Batch(0, 0, 2, 0, 1);
        Paths paths = Paths.of(Map.of(Series.PRICES, new double[][] {{1, 1}, {2, -2}}));

        byte[] bytes = Events.SCENARIOS.encode(new RunEvent<>(RUN, WORK.study(), pair, new ScenarioBatch(pair, paths)));

        assertThat(HexFormat.of()
                        .formatHex(Wire.Scenarios.parseFrom(bytes)
                                .getColumns(0)
                                .getValues()
                                .toByteArray()))
                .isEqualTo("000000000000f03f" + "000000000000f03f" + "0000000000000040" + "00000000000000c0");
    }
}
