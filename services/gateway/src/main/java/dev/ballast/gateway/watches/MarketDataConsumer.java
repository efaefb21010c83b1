package dev.ballast.gateway.watches;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.events.CloudEvents;
import dev.ballast.gateway.Workspace;
import dev.ballast.runtime.Delivery;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.io.IOException;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Connects the market data topic to the feeds. A bad snapshot is set aside there, and is no dead letter. */
@Singleton
public class MarketDataConsumer {
    private final Delivery delivery;
    private final Feeds feeds;
    private final Watcher watcher;

    MarketDataConsumer(Delivery delivery, Feeds feeds, Watcher watcher) {
        this.delivery = delivery;
        this.feeds = feeds;
        this.watcher = watcher;
    }

    @Incoming("gateway-market-data")
    @Blocking
    void receive(byte @Nullable [] event) {
        delivery.persistently(() -> {
            byte[] message = requireNonNullElse(event, new byte[0]);
            Workspace workspace = workspaceOf(message);
            feeds.receive(workspace, message);
            watcher.catchUp(workspace);
        });
    }

    /** Whoever may write to the topic may name any workspace. A name that cannot be one is a dead letter. */
    private static Workspace workspaceOf(byte[] message) {
        try {
            return new Workspace(CloudEvents.JSON
                    .readTree(message)
                    .path(CloudEvents.WORKSPACE)
                    .asText(Workspace.DEFAULT.name()));
        } catch (IOException notJson) {
            return Workspace.DEFAULT;
        }
    }
}
