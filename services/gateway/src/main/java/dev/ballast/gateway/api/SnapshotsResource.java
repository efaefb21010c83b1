package dev.ballast.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.events.CloudEvents;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.watches.Feeds;
import dev.ballast.gateway.watches.Receipt;
import dev.ballast.gateway.watches.Watcher;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;

/** Market snapshots over HTTP. */
@Path("/api/v1/market-snapshots")
@Produces(MediaType.APPLICATION_JSON)
@RequiresRole(Role.VIEWER)
public class SnapshotsResource {
    private static final int MOST_AT_ONCE = 1000;

    private final WorkspaceLookup lookup;
    private final Feeds feeds;
    private final Watcher watcher;

    SnapshotsResource(WorkspaceLookup lookup, Feeds feeds, Watcher watcher) {
        this.lookup = lookup;
        this.feeds = feeds;
        this.watcher = watcher;
    }

    @POST
    @Consumes({MediaType.APPLICATION_JSON, "application/cloudevents+json", "application/cloudevents-batch+json"})
    @Operation(
            summary =
                    "Publish a snapshot, or a list of them. The answer says what became of each, once watches have valued them.")
    @RequiresRole(Role.ANALYST)
    public List<Receipt> publish(
            @RequestBody(content = @Content(schema = @Schema(implementation = Object.class))) byte[] sent) {
        JsonNode body;
        try {
            body = CloudEvents.JSON.readTree(sent);
        } catch (IOException notJson) {
            return List.of(feeds.receive(lookup.workspace(), sent));
        }
        if (body.isMissingNode() || body.size() > MOST_AT_ONCE) {
            throw ProblemDetails.refusal(400, "Send a snapshot, or a list of up to " + MOST_AT_ONCE + ".");
        }
        List<Receipt> receipts = (body.isArray() ? body.valueStream() : Stream.of(body))
                .map(event -> feeds.receive(lookup.workspace(), event))
                .toList();
        watcher.catchUp(lookup.workspace());
        return receipts;
    }

    @GET
    @Operation(
            summary =
                    "List the snapshots that have been received, newest first, with the reason for any that was set aside.")
    public Page<Receipt> list(
            @QueryParam("feed") @Nullable String feed,
            @QueryParam("status") @Nullable String status,
            @BeanParam Paging paging) {
        if (Stream.of(feed, status).anyMatch(word -> word != null && !word.matches("[\\w.-]*"))) {
            throw ProblemDetails.refusal(400, "A feed or a status is letters, digits, hyphens and underscores.");
        }
        return feeds.list(lookup.workspace(), feed, status, paging.before(), paging.limit());
    }
}
