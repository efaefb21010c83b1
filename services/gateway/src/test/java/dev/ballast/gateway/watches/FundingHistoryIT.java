package dev.ballast.gateway.watches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.books.Book;
import dev.ballast.gateway.books.Books;
import dev.ballast.gateway.runs.GatewayReplica;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FundingHistoryIT {
    private final GatewayReplica gateway = new GatewayReplica();

    @Test
    void eachDaysLiabilityIsThePaymentDiscountedOnThatDaysCurve() {
        WatchedScheme watch = WatchedScheme.start(gateway, "flat");
        watch.publish(3, 0.04);
        watch.publish(5, 0.045);

        assertThat(watch.valuations().get(0).liability())
                .isCloseTo(1000 * Math.exp(-0.04 * (20 - 3 / 365.0)), within(0.01));
        assertThat(watch.valuations().get(1).liability())
                .isCloseTo(1000 * Math.exp(-0.045 * (20 - 5 / 365.0)), within(0.01));
    }

    @Test
    void everyOrderOfArrivalGivesTheHistoryThatOnePassWould() {
        WatchedScheme atOnce = WatchedScheme.start(gateway, "at-once");
        IntStream.of(3, 4, 5).forEach(day -> atOnce.receive(day, day / 1000.0 + 0.04));
        atOnce.catchUp();
        assertThat(atOnce.days()).containsExactly(3, 4, 5);

        for (String order : List.of("345", "354", "435", "453", "534", "543")) {
            WatchedScheme watch = WatchedScheme.start(gateway, order);
            order.chars().map(Character::getNumericValue).forEach(day -> watch.publish(day, day / 1000.0 + 0.04));
            assertThat(watch.valuations()).as(order).isEqualTo(atOnce.valuations());
        }
    }

    @Test
    void aCorrectionRestatesItsOwnDayAndThoseAfterAndKeepsWhatTheyWere() {
        WatchedScheme watch = WatchedScheme.start(gateway, "corrected");
        IntStream.of(3, 4, 5).forEach(day -> watch.publish(day, 0.04));

        watch.publish(4, 0.041);

        assertThat(watch.everyVersion())
                .extracting(point -> point.valuation().date().getDayOfMonth(), Watch.Point::superseded)
                .containsExactly(tuple(3, false), tuple(4, true), tuple(5, true), tuple(4, false), tuple(5, false));
    }

    @Test
    void aJumpThatALateSnapshotExplainsIsTakenAfterAll() {
        WatchedScheme watch = WatchedScheme.start(gateway, "gap");

        assertThat(List.of(watch.publish(3, 0.04), watch.publish(5, 0.064), watch.publish(4, 0.052)))
                .containsExactly(Receipt.Status.CURRENT, Receipt.Status.SET_ASIDE, Receipt.Status.CURRENT);
        assertThat(watch.days()).containsExactly(3, 4, 5);
    }

    /** At 4% the fund is 89% funded, and at 3.5% it is 81%. */
    @Test
    void aTriggerFiresOnceForEachCrossingAndNeverForThePast() {
        WatchedScheme watch = WatchedScheme.start(gateway, "lines", "watch.triggers={ funding_level_below: 85% }");
        List<Double> rates = List.of(0.04, 0.035, 0.034, 0.04, 0.035, 0.035);
        IntStream.range(0, rates.size()).forEach(day -> watch.publish(day + 1, rates.get(day)));
        watch.publish(3, 0.033);

        assertThat(watch.alertDays()).containsExactly(5, 2);
        assertThat(gateway.column("select key from gateway.outbox where topic = 'ballast.alerts.v1'"))
                .hasSize(2);
    }

    @Test
    void anActualAssetValueRestatesTheHistoryFromItsDate() {
        Book book = gateway.get(Books.class).open(Workspace.DEFAULT, "main", "USD");
        WatchedScheme watch = WatchedScheme.start(gateway, "booked", "watch.book=main");
        IntStream.of(3, 4, 5).forEach(day -> watch.publish(day, 0.04));
        DatedValuation before = watch.valuations().get(0);

        gateway.get(Books.class)
                .add(
                        book,
                        List.of(new Actual(
                                "custodian", WatchedScheme.january(4), Actual.Kind.ASSET_VALUE, new BigDecimal(500))));
        watch.catchUp();

        assertThat(watch.valuations().get(0)).isEqualTo(before);
        assertThat(watch.valuations().get(1).assets()).isCloseTo(500, within(1e-9));
        assertThat(watch.valuations().get(2).assets()).isCloseTo(500 * Math.exp(0.04 / 365), within(1e-6));
    }

    @Test
    void aHoldingReplacesOneAssetAndLeavesTheRest() {
        Book book = gateway.get(Books.class).open(Workspace.DEFAULT, "custody", "USD");
        WatchedScheme watch = WatchedScheme.start(gateway, "held", "watch.book=custody", "watch.rebalance=never");
        IntStream.of(3, 4).forEach(day -> watch.publish(day, 0.04));
        double estimate = watch.valuations().get(1).assets();

        gateway.get(Books.class)
                .add(
                        book,
                        List.of(new Actual(
                                "custodian",
                                WatchedScheme.january(4),
                                Actual.Kind.HOLDING,
                                new BigDecimal(70),
                                "corporate_bonds")));
        watch.catchUp();

        assertThat(watch.valuations().get(1).portfolio().holdings()).containsEntry("corporate_bonds", 70.0);
        assertThat(watch.valuations().get(1).assets()).isCloseTo(estimate + 70, within(1e-9));
    }
}
