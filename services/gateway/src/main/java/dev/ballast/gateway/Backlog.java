package dev.ballast.gateway;

import static java.util.Objects.requireNonNullElseGet;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import dev.ballast.stored.study.NewerFormatException;
import io.opentelemetry.context.Context;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/**
 * Works on the watches and runs that the database says are waiting, on threads of its own. So however many requests bring news,
 * only a few calculations go on at once, and none shares its caller's transaction.
 *
 * <p>Work on one id takes turns. That only saves effort: other replicas may be doing the same work.
 */
@Singleton
public final class Backlog {
    private static final Logger LOG = Logger.getLogger(Backlog.class);

    /** Leaves most of the database's connections for requests. */
    private static final int THREADS = 4;

    private static final Duration FOR_AN_UPGRADE = Duration.ofMinutes(1), FOR_A_SERVICE = Duration.ofSeconds(5);

    private final Jdbi database;
    private final ExecutorService workers = Executors.newFixedThreadPool(
            THREADS,
            BasicThreadFactory.builder()
                    .namingPattern("backlog-%d")
                    .daemon(true)
                    .build());
    private final Map<UUID, CompletableFuture<Void>> lastInLine = new ConcurrentHashMap<>();

    /** Work that cannot succeed just now is left for a while, so that nobody waits for it and it is not logged every second. */
    private final Cache<UUID, Duration> resting = Caffeine.newBuilder()
            .expireAfter(Expiry.writing((UUID id, Duration rest) -> rest))
            .build();

    Backlog(Jdbi database) {
        this.database = database;
    }

    /**
     * Does some work on each id that a query selects, and waits for it all. Work that loses the database or another service,
     * or that needs a later release, is left for the next time or for another replica.
     */
    public void workThrough(Consumer<UUID> work, String query, Object... arguments) {
        begin(work, query, arguments).join();
    }

    /** The same, for a caller that will not wait for ever. */
    public CompletableFuture<Void> begin(Consumer<UUID> work, String query, Object... arguments) {
        List<UUID> waiting = database.withHandle(
                handle -> handle.select(query, arguments).mapTo(UUID.class).list());
        return CompletableFuture.allOf(waiting.stream()
                .map(id -> inTurn(id, Context.current().wrap(() -> attempt(work, id))))
                .toArray(CompletableFuture<?>[]::new));
    }

    @PreDestroy
    void close() {
        workers.shutdown();
    }

    private CompletableFuture<Void> inTurn(UUID id, Runnable work) {
        CompletableFuture<Void> turn = lastInLine.compute(
                id,
                (same, before) -> requireNonNullElseGet(before, () -> CompletableFuture.<Void>completedFuture(null))
                        .exceptionally(toldToItsOwnCaller -> null)
                        .thenRunAsync(work, workers));
        return turn.whenComplete((done, failure) -> lastInLine.remove(id, turn));
    }

    private void attempt(Consumer<UUID> work, UUID id) {
        if (resting.getIfPresent(id) != null) {
            return;
        }
        try {
            work.accept(id);
        } catch (JdbiException passing) {
            LOG.warnf(
                    "Work on %s will be tried again, after %s",
                    id, passing.getClass().getSimpleName());
        } catch (UnansweredException away) {
            resting.put(id, FOR_A_SERVICE);
            LOG.warnf("Work on %s will be tried again. %s", id, away.getMessage());
        } catch (NewerFormatException newer) {
            resting.put(id, FOR_AN_UPGRADE);
            LOG.warnf("Work on %s is left for another replica. %s", id, newer.getMessage());
        }
    }
}
