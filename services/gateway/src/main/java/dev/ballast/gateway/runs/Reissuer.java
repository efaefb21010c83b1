package dev.ballast.gateway.runs;

import dev.ballast.stored.study.NewerFormatException;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Issues lost batches again, waiting twice as long each time, and fails a run whose batch never comes back. */
@Singleton
final class Reissuer {
    private static final Logger LOG = Logger.getLogger(Reissuer.class);

    /** A late batch is only queueing if batches are still coming back and none of them was issued after it. */
    private static final String LOST = """
            select run, batch, attempts from gateway.open_batches
            where issued < now() - make_interval(secs => :patience * power(2, attempts - 1))
              and issued < coalesce(
                  (select max(reached) from gateway.runs where progressed > now() - make_interval(secs => :patience)),
                  'infinity')""";

    private record Lost(UUID run, int batch, int attempts) {}

    private final Jdbi database;
    private final Dispatcher dispatcher;
    private final MeterRegistry metrics;
    private final Duration patience;
    private final int mostAttempts;

    Reissuer(
            Jdbi database,
            Dispatcher dispatcher,
            MeterRegistry metrics,
            @ConfigProperty(name = "ballast.batches.patience") Duration patience,
            @ConfigProperty(name = "ballast.batches.attempts") int mostAttempts) {
        this.database = database;
        this.dispatcher = dispatcher;
        this.metrics = metrics;
        this.patience = patience;
        this.mostAttempts = mostAttempts;
    }

    @Scheduled(
            every = "1s",
            skipExecutionIf = Scheduled.ApplicationNotRunning.class,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void reissueLostBatches() {
        List<Lost> lost = database.withHandle(handle -> handle.createQuery(LOST)
                .bind("patience", patience.toMillis() / 1000.0)
                .map((row, context) ->
                        new Lost(row.getObject("run", UUID.class), row.getInt("batch"), row.getInt("attempts")))
                .list());
        for (Lost batch : lost) {
            try {
                dispatcher.whileRunning(batch.run(), (transaction, run) -> reissue(transaction, run, batch));
            } catch (NewerFormatException newer) {
                // Not a warning, since this comes round every second until a later release has issued the batch.
                LOG.debugf("Run %s is left for another replica. %s", batch.run(), newer.getMessage());
            }
        }
    }

    private void reissue(Handle transaction, Dispatcher.Running run, Lost lost) {
        // Nothing changes if the batch has just come back, or another replica has just issued it.
        int claimed = transaction.execute(
                "update gateway.open_batches set attempts = attempts + 1, issued = now() where run = ? and batch = ? and attempts = ?",
                lost.run(),
                lost.batch(),
                lost.attempts());
        if (claimed == 0) {
            return;
        }
        if (lost.attempts() >= mostAttempts) {
            dispatcher.fail(
                    transaction,
                    run,
                    "Batch " + lost.batch() + " was issued " + lost.attempts()
                            + " times and never came back. Check that the"
                            + " scenario, liability, fund and risk services are up, then run the study again.");
            return;
        }
        LOG.infof("Issuing batch %d of run %s again", lost.batch(), lost.run());
        metrics.counter("ballast.reissues").increment();
        dispatcher.issue(transaction, run, lost.batch());
    }
}
