package dev.ballast.gateway.watches;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.gateway.ConflictException;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.runs.Dispatcher;
import dev.ballast.gateway.runs.GatewayReplica;
import dev.ballast.gateway.studies.Eraser;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The newer valuation is of 10 January, at 4.2%. It finds 350 in cash, and the payment due twenty years from then. */
class ContinuationsIT {
    private static final String[] NEWER = {
        "valuation_date=2022-01-10", "economy.snapshot.nominal=4.2%", "fund.opening_assets=350"
    };
    private static final int END = 4 * 365 + 1;

    private final GatewayReplica gateway = new GatewayReplica();
    private final WatchedScheme watch =
            WatchedScheme.start(gateway, "rates", "watch.triggers={ funding_level_below: 85% }");

    @Test
    void theHistoryBeforeTheNewValuationStaysAndTheJumpIsWhatThatFound() {
        IntStream.of(3, 12).forEach(day -> watch.publish(day, 0.04));
        Watch.Point kept = watch.everyVersion().get(0);

        watch.carryOn(NEWER);

        DatedValuation joined = watch.valuations().get(1);
        double oldSurplus = 400 * Math.exp(0.04 * 10 / 365) - 1000 * Math.exp(-0.042 * (20 - 10 / 365.0));
        double newSurplus = 350 - 1000 * Math.exp(-0.042 * 20);
        assertThat(watch.everyVersion())
                .startsWith(kept)
                .extracting(Watch.Point::superseded)
                .containsExactly(false, true, false);
        assertThat(joined.liability()).isCloseTo(1000 * Math.exp(-0.04 * (20 - 2 / 365.0)), within(0.01));
        assertThat(joined.assets()).isCloseTo(350 * Math.exp(0.042 * 2 / 365), within(0.01));
        assertThat(joined.movement().valued()).isCloseTo(newSurplus - oldSurplus, within(0.01));
        assertThat(joined.movement().total())
                .isCloseTo(joined.surplus() - kept.valuation().surplus(), within(1e-9));
        assertThat(watch.describe().earlierStudies())
                .extracting(Watch.Earlier::until)
                .containsExactly(WatchedScheme.january(10));
        assertThat(watch.describe().coversUntil()).isEqualTo("2026-01-10");
    }

    @Test
    void theHistoryIsTheSameWheneverItWasContinuedAndWhateverCameLate() {
        WatchedScheme early = WatchedScheme.start(gateway, "early");
        early.carryOn(NEWER);
        IntStream.of(3, 7, 10, 12).forEach(day -> early.publish(day, 0.04 + day / 1e4));

        IntStream.of(12, 3).forEach(day -> watch.publish(day, 0.04 + day / 1e4));
        watch.carryOn(NEWER);
        IntStream.of(10, 7).forEach(day -> watch.publish(day, 0.04 + day / 1e4));

        assertThat(watch.valuations()).hasSize(4).isEqualTo(early.valuations());
    }

    /** At 3.5% it is under the line on either valuation, and at 5% it is over. */
    @Test
    void triggersCarryOnAndAnOpenAlertDoesNotFireAgain() {
        watch.publish(3, 0.035);
        watch.carryOn(NEWER);

        watch.publish(11, 0.035);
        watch.publish(12, 0.05);
        watch.publish(13, 0.035);

        assertThat(watch.alertDays()).containsExactly(13, 3);
    }

    @Test
    void aWatchWarnsForSixMonthsAndThenExpiresUntilItIsContinuedAcrossTheGap() {
        watch.publish(END - 190, 0.04);
        assertThat(watch.describe().notice()).isNull();

        watch.publish(END - 180, 0.04);
        assertThat(watch.describe().notice()).contains("runs out on 2025-12-31");

        watch.publish(END + 1, 0.04);
        watch.publish(END + 31, 0.04);
        assertThat(watch.describe().status()).isEqualTo("expired");
        assertThat(watch.describe().notice()).contains("ran out on 2025-12-31", "Continue it");
        assertThat(watch.valuations()).hasSize(2);

        watch.carryOn("valuation_date=2026-01-31");

        List<DatedValuation> history = watch.valuations();
        assertThat(watch.describe().status()).isEqualTo("watching");
        assertThat(watch.describe().notice()).isNull();
        assertThat(history).hasSize(3);
        assertThat(history.get(2).movement().valued())
                .isCloseTo(400 - 1000 * Math.exp(-0.04 * 20) - history.get(1).surplus(), within(0.01));
    }

    @Test
    void aStoppedWatchValuesWhatItMissedAndAlertsOnNoneOfIt() {
        gateway.get(Watches.class).stop(watch.id());
        watch.publish(3, 0.035);
        watch.publish(11, 0.05);

        watch.carryOn(NEWER);

        assertThat(watch.days()).containsExactly(3, 11);
        assertThat(watch.alertDays()).isEmpty();
    }

    @Test
    void theSameStudyAgainChangesNothingAndACorrectionTakesItsPlace() {
        watch.publish(10, 0.042);
        watch.carryOn(NEWER);
        Watch once = watch.describe();

        watch.carryOn(NEWER);
        assertThat(watch.describe().baseRun()).isEqualTo(once.baseRun());

        watch.carryOn(NEWER[0], NEWER[1], "fund.opening_assets=360");
        assertThat(watch.describe().earlierStudies()).isEqualTo(once.earlierStudies());
        assertThat(watch.valuations()).extracting(DatedValuation::assets).containsExactly(360.0);
    }

    @Test
    void aStudyWhoseRunNeverCompletedGivesWayToOneOfAnEarlierDate() {
        watch.publish(12, 0.04);
        gateway.get(Dispatcher.class)
                .cancel(watch.continueOnto("valuation_date=2023-01-10").baseRun());
        watch.catchUp();
        assertThat(watch.describe().status()).isEqualTo("failed");

        watch.carryOn(NEWER);

        assertThat(watch.describe().earlierStudies())
                .extracting(Watch.Earlier::until)
                .containsExactly(WatchedScheme.january(10));
        assertThat(watch.valuations().get(0).assets()).isCloseTo(350, within(0.1));
    }

    @Test
    void aValuationThatIsUnderWayWhenTheWatchIsContinuedIsDroppedAndFailsNothing() {
        gateway.beforeFirst("for no key update", () -> watch.onAnotherReplica().continueOnto(NEWER));

        watch.publish(12, 0.04);

        assertThat(watch.describe().status()).isEqualTo("starting");
        assertThat(watch.everyVersion()).isEmpty();
    }

    @Test
    void eachOfItsStudiesKeepsTheWatchAndGoesWithIt() {
        ContentHash first = new ContentHash(watch.describe().study());
        watch.carryOn(NEWER);

        assertThat(gateway.get(Watches.class).start(Workspace.DEFAULT, first).id())
                .isEqualTo(watch.id());

        ContentHash payments = ContentHash.of(GatewayReplica.PAYMENTS.getBytes(UTF_8));
        assertThat(gateway.get(Eraser.class).erase(Workspace.DEFAULT, payments).watches())
                .isEqualTo(1);
        assertThat(gateway.column("select study from gateway.earlier_studies")).isEmpty();
    }

    @Test
    void onlyLaterStudiesThatSomeoneHasRunAreOffered() {
        watch.publish(3, 0.04);
        gateway.submit(GatewayReplica.onePayment());
        gateway.submit(GatewayReplica.onePayment(NEWER));
        gateway.finishRuns();

        assertThat(gateway.get(Continuations.class).candidates(Workspace.DEFAULT, watch.describe()))
                .extracting(Continuations.Candidate::date)
                .containsExactly(LocalDate.of(2022, 1, 10));
    }

    @Test
    void offersOfOneNameAndDateCanBeToldApart() {
        gateway.submit(GatewayReplica.onePayment(NEWER));
        gateway.submit(GatewayReplica.onePayment("valuation_date=2022-01-10"));
        gateway.finishRuns();

        assertThat(gateway.get(Continuations.class).candidates(Workspace.DEFAULT, watch.describe()))
                .extracting(Continuations.Candidate::label)
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "valuation_date=2021-12-30, is before the watch's own",
        "currency=EUR, The watch is in USD",
        "watch.feed=other, follows the feed rates",
        "economy.snapshot.nominal=15%, does not fit"
    })
    void aStudyThatCannotFollowOnIsRefusedAndChangesNothing(String setting, String reason) {
        watch.publish(3, 0.04);
        Watch before = watch.describe();

        assertThatThrownBy(() -> watch.continueOnto(setting))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(reason);
        assertThat(watch.describe()).isEqualTo(before);
    }

    @Test
    void aStudyWithAWatchOfItsOwnIsRefused() {
        WatchedScheme other = WatchedScheme.start(gateway, "rates", NEWER);

        assertThatThrownBy(() -> watch.continueOnto("watch.feed=rates", NEWER[0], NEWER[1], NEWER[2]))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining(other.id().toString());
    }
}
