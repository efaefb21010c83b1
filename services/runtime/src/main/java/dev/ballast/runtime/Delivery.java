package dev.ballast.runtime;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.protobuf.ByteString;
import dev.ballast.domain.CalculationException;
import dev.ballast.domain.ContentHash;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.study.Study;
import dev.ballast.events.Codec;
import dev.ballast.events.Events;
import dev.ballast.events.PriceReply;
import dev.ballast.events.RunEvent;
import dev.ballast.events.RunUpdate;
import dev.ballast.events.Topic;
import dev.ballast.stored.study.NewerFormatException;
import dev.failsafe.Failsafe;
import dev.failsafe.RetryPolicy;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.JdbiException;

/**
 * What happens when an event is handled, or cannot be.
 *
 * <p>An exception that leaves here sends the event to the dead-letter topic, and the channel carries on. If the fault
 * was in the calculation, the run is first told that it has failed. For any other fault, such as a study that only a later
 * release can read, the gateway issues the batch again in its own time.
 */
@Singleton
public final class Delivery {
    private static final Logger LOG = Logger.getLogger(Delivery.class);
    private static final RetryPolicy<Object> WHILE_THE_DATABASE_RETURNS = RetryPolicy.builder()
            .handle(JdbiException.class)
            .withBackoff(Duration.ofMillis(100), Duration.ofSeconds(3))
            .withMaxRetries(8)
            .build();

    private static final RetryPolicy<Object> UNTIL_THE_DATABASE_RETURNS = RetryPolicy.builder()
            .handle(ConnectionException.class)
            .withBackoff(Duration.ofMillis(100), Duration.ofSeconds(3))
            .withMaxRetries(-1)
            .build();

    private final ContentStore content;
    private final Notices notices;
    private final Meters metrics;

    Delivery(ContentStore content, Notices notices, Meters metrics) {
        this.content = content;
        this.notices = notices;
        this.metrics = metrics;
    }

    /** A service that only passes batches through an engine, which it builds once for each study. */
    public <I, O> UnaryOperator<byte[]> stage(
            String service,
            Codec<RunEvent<I>> input,
            Codec<RunEvent<O>> output,
            Function<Study, Function<I, O>> engineOf) {
        Cache<ContentHash, Function<I, O>> engines =
                Caffeine.newBuilder().maximumSize(ContentStore.STUDIES_KEPT).build();
        return bytes -> handleBatch(service, input, bytes, (event, planned) -> {
            Function<I, O> engine = engines.get(event.study(), unused -> engineOf.apply(planned.study()));
            return output.encode(event.carrying(engine.apply(event.body())));
        });
    }

    /** Answers requests for prices, with a pricer that it builds once for each study. One that is set aside is asked again. */
    public UnaryOperator<byte[]> pricing(String service, Function<Study, LiabilityPricer> pricerOf) {
        Cache<ContentHash, LiabilityPricer> pricers =
                Caffeine.newBuilder().maximumSize(ContentStore.STUDIES_KEPT).build();
        return bytes -> Events.PRICES.encode(handle(service, Events.PRICE_REQUESTS, bytes, request -> {
            Study study = content.study(request.study()).study();
            try {
                LiabilityPricer pricer = pricers.get(request.study(), unused -> pricerOf.apply(study));
                return new PriceReply.Priced(request.id(), pricer.price(request.days()));
            } catch (RuntimeException failure) {
                LOG.errorf("Study %s could not be priced: %s", request.study(), failure.toString());
                return new PriceReply.Failed(request.id(), cause(service, failure));
            }
        }));
    }

    public <I, R> R handleBatch(
            String service,
            Codec<RunEvent<I>> codec,
            byte[] bytes,
            BiFunction<RunEvent<I>, ContentStore.PlannedStudy, R> work) {
        return handle(
                service,
                codec,
                bytes,
                event -> RunLog.during(event.run(), () -> {
                    Timer.Sample started = Timer.start();
                    try {
                        ContentStore.PlannedStudy planned = content.study(event.study());
                        if (!planned.plan().contains(event.batch())) {
                            throw new StrayEventException("The study has no such batch as " + event.batch() + ".");
                        }
                        if (event.batch().index() == 0) {
                            LOG.infof("The %s service has the first batch of run %s", service, event.run());
                        }
                        R answer = work.apply(event, planned);
                        started.stop(metrics.batches(service));
                        return answer;
                    } catch (JdbiException | StrayEventException | NewerFormatException notTheRunsFault) {
                        throw notTheRunsFault;
                    } catch (RuntimeException | OutOfMemoryError failure) {
                        reportFailure(service, event.run(), failure);
                        throw failure;
                    }
                }));
    }

    /** Decodes an event and acts on it, waiting out a short loss of the database. */
    public <T, R> R handle(String service, Codec<T> codec, byte[] bytes, Function<T, R> action) {
        try {
            T event = codec.decode(bytes);
            return Failsafe.with(WHILE_THE_DATABASE_RETURNS).get(() -> action.apply(event));
        } catch (RuntimeException e) {
            metrics.deadLetter(service);
            throw e;
        }
    }

    /** For an event that nobody would send again: waits for the database for as long as it takes. */
    public void persistently(Runnable action) {
        Failsafe.with(UNTIL_THE_DATABASE_RETURNS, WHILE_THE_DATABASE_RETURNS).run(action::run);
    }

    private void reportFailure(String service, UUID run, Throwable failure) {
        LOG.errorf("Run %s failed in the %s service: %s", run, service, failure.toString());

        byte[] event = Events.RESULTS.encode(new RunUpdate.Failed(run, cause(service, failure)));
        notices.send(List.of(new Notices.Notice(
                Topic.RESULTS.kafkaName(), run.toString(), ByteString.copyFrom(event), Traces.current())));
    }

    private static String cause(String service, Throwable failure) {
        return failure instanceof CalculationException
                ? String.valueOf(failure.getMessage())
                : "The " + service + " service failed with "
                        + failure.getClass().getSimpleName() + ". Its log has the details.";
    }
}
