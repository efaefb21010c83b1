package dev.ballast.gateway.finance;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jdbi.v3.core.Jdbi;

/**
 * Sends the deliveries that are due, signed as Standard Webhooks describes. Each is first put off for as long as an attempt
 * can take, so no other replica sends it meanwhile, and a crash only makes it late.
 */
@Singleton
final class WebhookSender {

    private static final int AT_ONCE = 32;
    private static final int GONE = 410;
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);

    /** Webhooks take turns, so that one with a backlog does not hold up the rest. */
    private static final String CLAIM = """
            update gateway.deliveries d set due = now() + make_interval(secs => ?)
            from gateway.webhooks w, gateway.finance_events e
            where w.id = d.webhook and e.id = d.event and d.status = 'pending' and d.due <= now() and d.position in (
                select position from gateway.deliveries where status = 'pending' and due <= now()
                order by row_number() over (partition by webhook order by position) limit ?)
            returning d.position, d.failures, d.webhook, d.event, w.url, w.secret, e.payload""";

    private record DueDelivery(
            long position, int failures, UUID webhook, UUID event, String url, String secret, String payload) {}

    /** The status is 0 if there was no answer. */
    private record Outcome(int status, String words) {}

    private final Jdbi database;
    private final AllowList allowed;
    private final Duration timeout, firstWait;
    private final int mostAttempts;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();

    WebhookSender(
            Jdbi database,
            AllowList allowed,
            @ConfigProperty(name = "ballast.webhooks.timeout") Duration timeout,
            @ConfigProperty(name = "ballast.webhooks.first-wait") Duration firstWait,
            @ConfigProperty(name = "ballast.webhooks.attempts") int mostAttempts) {
        this.database = database;
        this.allowed = allowed;
        this.timeout = timeout;
        this.firstWait = firstWait;
        this.mostAttempts = mostAttempts;
    }

    @Scheduled(
            every = "1s",
            skipExecutionIf = Scheduled.ApplicationNotRunning.class,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void deliver() {
        List<DueDelivery> claimed = database.withHandle(handle -> handle.select(CLAIM, timeout.toSeconds() + 2, AT_ONCE)
                .map((row, context) -> new DueDelivery(
                        row.getLong("position"),
                        row.getInt("failures"),
                        row.getObject("webhook", UUID.class),
                        row.getObject("event", UUID.class),
                        row.getString("url"),
                        row.getString("secret"),
                        row.getString("payload")))
                .list());
        for (DueDelivery delivery : claimed) {
            // Nothing waits for an answer, so a slow receiver holds up no other. An outcome that is lost makes the
            // delivery due again.
            var unused = send(delivery)
                    .thenAcceptAsync(outcome -> record(delivery, outcome), Infrastructure.getDefaultWorkerPool());
        }
    }

    private CompletableFuture<Outcome> send(DueDelivery delivery) {
        if (!allowed.permits(delivery.url())) {
            return CompletableFuture.completedFuture(new Outcome(0, "not on the allow-list"));
        }
        String time = Long.toString(Instant.now().getEpochSecond());
        HttpRequest request = HttpRequest.newBuilder(URI.create(delivery.url()))
                .timeout(timeout)
                .header("Content-Type", "application/cloudevents+json")
                .header("webhook-id", delivery.event().toString())
                .header("webhook-timestamp", time)
                .header(
                        "webhook-signature",
                        "v1," + sign(delivery.secret(), delivery.event() + "." + time + "." + delivery.payload()))
                .POST(HttpRequest.BodyPublishers.ofString(delivery.payload()))
                .build();
        // The body is never read, so a receiver cannot hold the sender with an endless one.
        return http.sendAsync(request, HttpResponse.BodyHandlers.ofLines()).handle((response, failure) -> {
            if (response == null) {
                return new Outcome(
                        0, failure.getCause() instanceof HttpTimeoutException ? "timed out" : "no connection");
            }
            response.body().close();
            return new Outcome(response.statusCode(), Integer.toString(response.statusCode()));
        });
    }

    private void record(DueDelivery delivery, Outcome outcome) {
        int failures = delivery.failures() + 1;
        String status = outcome.status() / 100 == 2 ? "delivered" : failures >= mostAttempts ? "failed" : "pending";
        double wait = waitAfter(failures, firstWait).toMillis() / 1000.0;
        database.useTransaction(transaction -> {
            transaction.execute("""
                    with tried as (
                        update gateway.deliveries set status = ?, failures = ?, due = now() + make_interval(secs => ? * (1 + random() / 5))
                        where position = ? and status = 'pending' returning position)
                    insert into gateway.delivery_attempts (delivery, outcome) select position, ? from tried""", status, failures, wait, delivery.position(), outcome.words());
            if (outcome.status() == GONE) {
                transaction.execute("update gateway.webhooks set active = false where id = ?", delivery.webhook());
                transaction.execute(
                        "update gateway.deliveries set status = 'failed' where webhook = ? and status = 'pending'",
                        delivery.webhook());
            }
        });
    }

    /** It doubles with each failure, up to an hour. */
    static Duration waitAfter(int failures, Duration first) {
        return Duration.ofMillis(
                (long) Math.min((double) LONGEST_WAIT.toMillis(), first.toMillis() * Math.pow(2, failures - 1)));
    }

    static String sign(String secret, String content) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(
                    Base64.getDecoder().decode(secret.substring(Webhooks.SECRET_PREFIX.length())), mac.getAlgorithm()));
            return Base64.getEncoder().encodeToString(mac.doFinal(content.getBytes(UTF_8)));
        } catch (GeneralSecurityException everyJvmHasIt) {
            throw new IllegalStateException(everyJvmHasIt);
        }
    }
}
