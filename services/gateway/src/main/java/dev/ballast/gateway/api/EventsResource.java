package dev.ballast.gateway.api;

import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.finance.FinanceEvents;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The finance events over HTTP. */
@Path("/api/v1/finance-events")
@Produces(MediaType.APPLICATION_JSON)
@RequiresRole(Role.FINANCE)
public class EventsResource {

    private final WorkspaceLookup lookup;
    private final FinanceEvents events;

    EventsResource(WorkspaceLookup lookup, FinanceEvents events) {
        this.lookup = lookup;
        this.events = events;
    }

    @GET
    @Operation(
            summary =
                    "The events of ballast.finance.v1, oldest first. Keep \"next\", and ask with it for what has happened since.")
    public FinanceEvents.Feed feed(@BeanParam Paging paging) {
        return events.after(lookup.workspace(), paging.after(), paging.limit());
    }
}
