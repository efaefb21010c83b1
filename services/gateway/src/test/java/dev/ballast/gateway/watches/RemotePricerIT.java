package dev.ballast.gateway.watches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.ballast.domain.CalculationException;
import dev.ballast.events.Events;
import dev.ballast.events.PriceReply;
import dev.ballast.gateway.runs.GatewayReplica;
import dev.ballast.runtime.Delivery;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** A watch whose requests for prices, and their replies, are mishandled. */
class RemotePricerIT {
    /** The payment of 1,000 on 3 January, at 4%. */
    private static final double LIABILITY = 1000 * Math.exp(-0.04 * (20 - 3 / 365.0));

    private final WatchedScheme watch = WatchedScheme.start(new GatewayReplica(), "rates");
    private final WatchedScheme hasty = watch.onAnotherReplica();
    private final List<byte[]> requests = new CopyOnWriteArrayList<>();

    RemotePricerIT() {
        hasty.gateway().set("ballast.prices.patience", Duration.ofMillis(5));
    }

    @Test
    void aRequestThatIsLostIsSentAgainAsItWas() {
        hasty.gateway().answerPrices(request -> {
            requests.add(request);
            return requests.size() < 3 ? List.of() : List.of(hasty.gateway().price(request));
        });

        hasty.publish(3, 0.04);

        assertThat(requests.subList(0, 3)).containsOnly(requests.get(0));
        assertThat(watch.valuations().get(0).liability()).isCloseTo(LIABILITY, within(0.01));
    }

    @Test
    void anotherReplicasRepliesAndRepeatsOfOldOnesAreIgnored() {
        List<byte[]> replies = new CopyOnWriteArrayList<>(
                List.of(Events.PRICES.encode(new PriceReply.Failed(UUID.randomUUID(), "It is not this watch's."))));
        watch.gateway().answerPrices(request -> {
            replies.add(watch.gateway().price(request));
            return replies;
        });

        watch.publish(2, 0.05);
        watch.publish(3, 0.04);

        assertThat(watch.days()).containsExactly(2, 3);
        assertThat(watch.valuations().get(1).liability()).isCloseTo(LIABILITY, within(0.01));
    }

    @Test
    void whileTheServiceIsAwayTheWatchWaitsWithNoTransactionOpenAndSaysSo() {
        List<String> openTransactions = new CopyOnWriteArrayList<>();
        hasty.gateway().answerPrices(request -> {
            requests.add(request);
            openTransactions.addAll(
                    watch.gateway()
                            .column(
                                    "select query from pg_stat_activity where datname = current_database() and state = 'idle in transaction'"));
            return List.of();
        });

        hasty.publish(3, 0.04);
        hasty.gateway().execute("update gateway.snapshots set received = now() - interval '1 minute'");

        assertThat(requests).hasSize(5);
        assertThat(openTransactions).isEmpty();
        assertThat(watch.days()).isEmpty();
        assertThat(watch.describe().status()).isEqualTo("watching");
        assertThat(watch.describe().notice()).contains("waiting to be valued");

        watch.catchUp();

        assertThat(watch.valuations().get(0).liability()).isCloseTo(LIABILITY, within(0.01));
        assertThat(watch.describe().notice()).isNull();
    }

    @Test
    void aPublisherWaitsOnlySoLongAndTheValuationGoesOn() {
        CompletableFuture<Void> publisherHasGone = new CompletableFuture<>();
        hasty.gateway().set("ballast.watches.wait", Duration.ofMillis(50));
        hasty.gateway().answerPrices(request -> {
            publisherHasGone.join();
            return List.of(hasty.gateway().price(request));
        });

        hasty.publish(3, 0.04);

        assertThat(watch.days()).isEmpty();
        publisherHasGone.complete(null);
        await().until(() -> watch.days().equals(List.of(3)));
    }

    @Test
    void aSchemeThatCannotBeValuedFailsItsWatchWithTheCause() {
        UnaryOperator<byte[]> failing = watch.gateway().get(Delivery.class).pricing("liability", study -> days -> {
            throw new CalculationException("The liability overflows.");
        });
        watch.gateway().answerPrices(request -> List.of(failing.apply(request)));

        watch.publish(3, 0.04);

        assertThat(watch.describe().status()).isEqualTo("failed");
        assertThat(watch.describe().failure()).isEqualTo("The liability overflows.");
    }
}
