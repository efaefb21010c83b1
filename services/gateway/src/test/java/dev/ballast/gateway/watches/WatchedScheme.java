package dev.ballast.gateway.watches;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.runs.GatewayReplica;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** A watch on the study of one payment, which can be driven through any replica. Days are of January 2022. */
record WatchedScheme(GatewayReplica gateway, UUID id, String feed) {

    /** With its first run done. */
    static WatchedScheme start(GatewayReplica gateway, String feed, String... settings) {
        ContentHash study = gateway.store(
                GatewayReplica.onePayment(Stream.concat(Stream.of("watch.feed=" + feed), Stream.of(settings))
                        .toArray(String[]::new)));
        WatchedScheme watch = new WatchedScheme(
                gateway,
                gateway.get(Watches.class).start(Workspace.DEFAULT, study).id(),
                feed);
        gateway.finishRuns();
        watch.catchUp();
        return watch;
    }

    static LocalDate january(int day) {
        return LocalDate.of(2021, 12, 31).plusDays(day);
    }

    WatchedScheme onAnotherReplica() {
        return new WatchedScheme(gateway.another(), id, feed);
    }

    /** Stores a flat curve, and values nothing. */
    Receipt.Status receive(int day, double rate) {
        return receive(day, curve(rate));
    }

    static String curve(double rate) {
        return """
                "curves": {"nominal": {"terms": [1, 30], "rates": [%s, %s]}}""".formatted(rate, rate);
    }

    /** Takes the rest of a snapshot's JSON. */
    Receipt.Status receive(int day, String figures) {
        String snapshot = """
                {"feed": "%s", "currency": "USD", "date": "%s", %s}""".formatted(feed, january(day), figures);
        return gateway.get(Feeds.class)
                .receive(Workspace.DEFAULT, snapshot.getBytes(UTF_8))
                .status();
    }

    Receipt.Status publish(int day, double rate) {
        Receipt.Status status = receive(day, rate);
        catchUp();
        return status;
    }

    /** Onto the study of one payment with some settings, whose run is left going. */
    Watch continueOnto(String... settings) {
        return gateway.get(Continuations.class)
                .carryOn(Workspace.DEFAULT, id, gateway.store(GatewayReplica.onePayment(settings)));
    }

    /** The same, until the history has been restated. */
    void carryOn(String... settings) {
        continueOnto(settings);
        gateway.finishRuns();
        catchUp();
    }

    void catchUp() {
        gateway.get(Watcher.class).catchUp(Workspace.DEFAULT);
    }

    Watch describe() {
        return gateway.get(Watches.class).find(Workspace.DEFAULT, id).orElseThrow();
    }

    /** In the order that they were written, with those that are superseded. */
    List<Watch.Point> everyVersion() {
        List<Watch.Point> points = new ArrayList<>(gateway.get(Watches.class)
                .history(id, true, Long.MAX_VALUE, 500)
                .items());
        Collections.reverse(points);
        return points;
    }

    List<DatedValuation> valuations() {
        return everyVersion().stream()
                .filter(point -> !point.superseded())
                .map(Watch.Point::valuation)
                .toList();
    }

    List<Integer> days() {
        return valuations().stream()
                .map(valuation -> valuation.date().getDayOfYear())
                .toList();
    }

    /** Newest first. */
    List<Integer> alertDays() {
        return gateway.get(Watches.class).alerts(id, Long.MAX_VALUE, 500).items().stream()
                .map(alert -> alert.date().getDayOfYear())
                .toList();
    }
}
