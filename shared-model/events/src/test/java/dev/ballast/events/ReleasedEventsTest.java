package dev.ballast.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.batch.OutcomeBatch;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.study.Study;
import dev.ballast.events.v1.Wire;
import dev.ballast.fixtures.Checkout;
import dev.ballast.stored.study.StudyCodec;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The first batches of some examples, as 0.1 put them on its topics. The files are never edited. */
class ReleasedEventsTest {
    static Stream<String> examples() {
        return Stream.of(
                "cash-flows",
                "guarantee",
                "market-watch",
                "optimal-control",
                "pension-options",
                "sponsor-accounts",
                "uk-scheme");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void writtenAgainTheyGiveAProgramEveryFieldThatItHad(String example) throws IOException {
        assertThat(Wire.Scenarios.parseFrom(again(Events.SCENARIOS, example + ".scenarios")).toBuilder()
                        .clearOpening()
                        .build())
                .isEqualTo(Wire.Scenarios.parseFrom(released(example + ".scenarios")));
        assertThat(Wire.CashFlows.parseFrom(again(Events.CASH_FLOWS, example + ".cashflows")).toBuilder()
                        .clearOpening()
                        .build())
                .isEqualTo(Wire.CashFlows.parseFrom(released(example + ".cashflows")));
        assertThat(Wire.BatchOutcomes.parseFrom(again(Events.OUTCOMES, example + ".outcomes")).getOutcomes().toBuilder()
                        .clearOpening()
                        .build())
                .isEqualTo(Wire.BatchOutcomes.parseFrom(released(example + ".outcomes"))
                        .getOutcomes());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theTypedFieldsAloneCarryTheWholeOpeningPosition(String example) throws IOException {
        Wire.BatchOutcomes.Builder typed =
                Wire.BatchOutcomes.parseFrom(again(Events.OUTCOMES, example + ".outcomes")).toBuilder();
        typed.getOutcomesBuilder().clearValuation();

        assertThat(Events.OUTCOMES
                        .decode(typed.build().toByteArray())
                        .body()
                        .outcomes()
                        .opening())
                .isEqualTo(Events.OUTCOMES
                        .decode(released(example + ".outcomes"))
                        .body()
                        .outcomes()
                        .opening());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theirStudiesStillDivideIntoTheSameBatchesAndReadings(String example) {
        Study study = StudyCodec.decode(Checkout.gunzipped(path(example + ".study.json")));
        OutcomeBatch first =
                Events.OUTCOMES.decode(released(example + ".outcomes")).body();

        assertThat(BatchPlan.of(study).batch(0)).isEqualTo(first.batch());
        assertThat(first.outcomes().strategies().get(0).measures())
                .hasSameSizeAs(Readings.of(study).measures());
    }

    private static <T> byte[] again(Codec<T> codec, String name) {
        return codec.encode(codec.decode(released(name)));
    }

    private static byte[] released(String name) {
        return Checkout.gunzipped(path(name + ".pb"));
    }

    private static String path(String name) {
        return "shared-model/events/src/test/resources/released-0.1/" + name + ".gz";
    }
}
