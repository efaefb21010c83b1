package dev.ballast.gateway.watches;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.ballast.domain.CalculationException;
import dev.ballast.domain.ContentHash;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.events.Events;
import dev.ballast.events.PriceReply;
import dev.ballast.events.PriceRequest;
import dev.ballast.gateway.UnansweredException;
import dev.ballast.runtime.Delivery;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/**
 * Asks the liability service for prices through Kafka, and waits for them. A price depends on its request alone, so a request is
 * simply sent again until some reply comes, and nothing needs to outlive this replica.
 */
@Singleton
public class RemotePricer {
    private static final Logger LOG = Logger.getLogger(RemotePricer.class);

    private final MutinyEmitter<byte[]> requests;
    private final Delivery delivery;
    private final Duration patience;
    private final int attempts;
    private final Map<UUID, CompletableFuture<PriceReply>> awaited = new ConcurrentHashMap<>();

    RemotePricer(
            @Channel("gateway-price-requests") @OnOverflow(OnOverflow.Strategy.DROP) MutinyEmitter<byte[]> requests,
            Delivery delivery,
            @ConfigProperty(name = "ballast.prices.patience") Duration patience,
            @ConfigProperty(name = "ballast.prices.attempts") int attempts) {
        this.requests = requests;
        this.delivery = delivery;
        this.patience = patience;
        this.attempts = attempts;
    }

    /** It throws {@link UnansweredException} if the service is away, and {@link CalculationException} if that cannot value the scheme. */
    LiabilityPricer of(ContentHash study) {
        return days -> PriceRequest.covering(study, days).stream()
                .map(this::ask)
                .flatMap(reply -> pricesIn(reply).stream())
                .toList();
    }

    /** A reply that nothing here awaits is another replica's, or a repeat. */
    @Incoming("gateway-prices")
    public void receive(byte[] event) {
        PriceReply reply = delivery.handle("gateway", Events.PRICES, event, Function.identity());
        Optional.ofNullable(awaited.get(reply.request())).ifPresent(waiting -> waiting.complete(reply));
    }

    private PriceReply ask(PriceRequest request) {
        CompletableFuture<PriceReply> reply = new CompletableFuture<>();
        awaited.put(request.id(), reply);
        try {
            for (int attempt = 0; attempt < attempts; attempt++) {
                send(request);
                Optional<PriceReply> answer = reply.thenApply(Optional::of)
                        .completeOnTimeout(Optional.empty(), patience.toMillis() << attempt, MILLISECONDS)
                        .join();
                if (answer.isPresent()) {
                    return answer.get();
                }
            }
            throw new UnansweredException("The liability service has not answered a request for prices."
                    + " Check that it is up, and is of this release.");
        } finally {
            awaited.remove(request.id());
        }
    }

    /** Keyed by the study, so that one replica of the service compiles its scheme. */
    private void send(PriceRequest request) {
        requests.sendMessage(Message.of(Events.PRICE_REQUESTS.encode(request))
                        .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                                .withKey(request.study().hex())
                                .build()))
                .subscribe()
                .with(
                        sent -> {},
                        failure -> LOG.warnf("A request for prices could not be sent: %s", failure.toString()));
    }

    private static List<PricedLiability> pricesIn(PriceReply reply) {
        if (reply instanceof PriceReply.Priced priced) {
            return priced.prices();
        }
        throw new CalculationException(((PriceReply.Failed) reply).cause());
    }
}
