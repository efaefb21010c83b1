package dev.ballast.standalone.client;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.events.FeedSnapshot;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.gateway.watches.Receipt;
import dev.ballast.gateway.watches.Watch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The gateway's watches and market snapshots. */
public record WatchClient(ApiClient api) {
    private static final int SNAPSHOTS_AT_ONCE = 500;

    public Watch start(LoadedStudy study) {
        return api.post("watches", Map.of("study", api.upload(study).id()), new TypeReference<>() {});
    }

    public Watch carryOn(UUID id, LoadedStudy study) {
        return api.post(
                "watches/" + id + "/continue", Map.of("study", api.upload(study).id()), new TypeReference<>() {});
    }

    public Watch find(UUID id) {
        return api.get("watches/" + id, new TypeReference<>() {});
    }

    public Watch stop(UUID id) {
        return api.post("watches/" + id + "/stop", Map.of(), new TypeReference<>() {});
    }

    public List<Watch> all() {
        return api.everyPage("watches", new TypeReference<>() {});
    }

    /** Oldest first. */
    public List<Watch.Point> history(UUID id) {
        List<Watch.Point> points = api.everyPage("watches/" + id + "/valuations", new TypeReference<>() {});
        Collections.reverse(points);
        return points;
    }

    public List<Watch.Alert> alerts(UUID id) {
        return api.everyPage("watches/" + id + "/alerts", new TypeReference<>() {});
    }

    public List<Receipt> publish(List<FeedSnapshot> snapshots) {
        List<Receipt> receipts = new ArrayList<>();
        for (int from = 0; from < snapshots.size(); from += SNAPSHOTS_AT_ONCE) {
            List<JsonNode> some = snapshots.subList(from, Math.min(snapshots.size(), from + SNAPSHOTS_AT_ONCE)).stream()
                    .map(FeedSnapshot::toJson)
                    .toList();
            receipts.addAll(api.post("market-snapshots", some, new TypeReference<List<Receipt>>() {}));
        }
        return receipts;
    }
}
