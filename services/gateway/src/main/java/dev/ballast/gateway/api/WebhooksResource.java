package dev.ballast.gateway.api;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.gateway.Page;
import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.finance.FinanceEvents;
import dev.ballast.gateway.finance.Webhooks;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Webhooks over HTTP. */
@Path("/api/v1/webhooks")
@Produces(MediaType.APPLICATION_JSON)
@RequiresRole(Role.FINANCE)
public class WebhooksResource {

    /** With no types, it gets every event. */
    public record NewWebhook(@Nullable String url, @Nullable List<String> types) {}

    private final WorkspaceLookup lookup;
    private final Webhooks webhooks;

    WebhooksResource(WorkspaceLookup lookup, Webhooks webhooks) {
        this.lookup = lookup;
        this.webhooks = webhooks;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add a webhook, at an address that the operator allows. Only this answer has its secret.")
    public RestResponse<Webhooks.Webhook> add(@Nullable NewWebhook request) {
        NewWebhook wanted = Arguments.required(request, "url");
        Webhooks.Webhook webhook = webhooks.add(
                lookup.workspace(),
                Arguments.required(wanted.url(), "url"),
                requireNonNullElse(wanted.types(), FinanceEvents.Type.words()));
        return RestResponse.ResponseBuilder.<Webhooks.Webhook>created(URI.create("/api/v1/webhooks/" + webhook.id()))
                .entity(webhook)
                .build();
    }

    @GET
    @Operation(summary = "List webhooks, newest first.")
    public Page<Webhooks.Webhook> list(@BeanParam Paging paging) {
        return webhooks.list(lookup.workspace(), paging.before(), paging.limit());
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Describe a webhook.")
    public Webhooks.Webhook get(@PathParam("id") String id) {
        return Arguments.uuid(id)
                .flatMap(known -> webhooks.find(lookup.workspace(), known))
                .orElseThrow(() -> Arguments.missing("webhook", id));
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Remove a webhook, with its log and whatever it has yet to be sent.")
    public void remove(@PathParam("id") String id) {
        webhooks.remove(get(id));
    }

    @GET
    @Path("/{id}/deliveries")
    @Operation(summary = "The delivery log, newest first.")
    public Page<Webhooks.Delivery> deliveries(@PathParam("id") String id, @BeanParam Paging paging) {
        return webhooks.deliveries(get(id), paging.before(), paging.limit());
    }

    @POST
    @Path("/{id}/deliveries/{event}")
    @Operation(summary = "Send an event again, with the same id.")
    public void redeliver(@PathParam("id") String id, @PathParam("event") String event) {
        Webhooks.Webhook webhook = get(id);
        if (!Arguments.uuid(event)
                .map(known -> webhooks.redeliver(webhook, known))
                .orElse(false)) {
            throw Arguments.missing("event", event);
        }
    }
}
