package dev.ballast.gateway.api;

import dev.ballast.gateway.Page;
import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.watches.Continuations;
import dev.ballast.gateway.watches.Watch;
import dev.ballast.gateway.watches.Watches;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Watches over HTTP. */
@Path("/api/v1/watches")
@Produces(MediaType.APPLICATION_JSON)
@RequiresRole(Role.VIEWER)
public class WatchesResource {
    /** The request that starts or continues a watch, with a study that has been submitted. */
    public record NewWatch(@Nullable String study) {}

    private final WorkspaceLookup lookup;

    private final Watches watches;
    private final Continuations continuations;

    WatchesResource(WorkspaceLookup lookup, Watches watches, Continuations continuations) {
        this.lookup = lookup;
        this.continuations = continuations;
        this.watches = watches;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Watch a study. One that is being watched already keeps its watch.")
    @RequiresRole(Role.ANALYST)
    public RestResponse<Watch> start(@Nullable NewWatch request) {
        Watch watch = watches.start(lookup.workspace(), lookup.submitted(request == null ? null : request.study()));
        return RestResponse.ResponseBuilder.<Watch>created(URI.create("/api/v1/watches/" + watch.id()))
                .entity(watch)
                .build();
    }

    @GET
    @Operation(summary = "List watches, newest first.")
    public Page<Watch> list(@BeanParam Paging paging) {
        return watches.list(lookup.workspace(), paging.before(), paging.limit());
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Describe a watch, with its newest valuation.")
    public Watch get(@PathParam("id") String id) {
        return lookup.watch(id);
    }

    @GET
    @Path("/{id}/valuations")
    @Operation(summary = "The scheme's funding history, newest first. With superseded=true, every earlier version too.")
    public Page<Watch.Point> valuations(
            @PathParam("id") String id, @QueryParam("superseded") boolean superseded, @BeanParam Paging paging) {
        return watches.history(get(id).id(), superseded, paging.before(), paging.limit());
    }

    @GET
    @Path("/{id}/alerts")
    @Operation(summary = "The triggers that have been crossed, newest first.")
    public Page<Watch.Alert> alerts(@PathParam("id") String id, @BeanParam Paging paging) {
        return watches.alerts(get(id).id(), paging.before(), paging.limit());
    }

    @POST
    @Path("/{id}/continue")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Continue a watch onto a study with a newer valuation. Its history before that date stays.")
    @RequiresRole(Role.ANALYST)
    public Watch carryOn(@PathParam("id") String id, @Nullable NewWatch request) {
        return continuations.carryOn(
                lookup.workspace(), get(id).id(), lookup.submitted(request == null ? null : request.study()));
    }

    @POST
    @Path("/{id}/stop")
    @Operation(summary = "Stop a watch. Its history stays.")
    @RequiresRole(Role.ANALYST)
    public Watch stop(@PathParam("id") String id) {
        watches.stop(get(id).id());
        return get(id);
    }
}
