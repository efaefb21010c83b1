package dev.ballast.gateway.pages;

import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.api.Arguments;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The first page, and its examples. */
@Path("/")
@Produces(Html.TYPE)
@RequiresRole(Role.VIEWER)
public class StartPages {

    private final WorkspaceLookup lookup;

    StartPages(WorkspaceLookup lookup) {
        this.lookup = lookup;
    }

    @GET
    public Response start() {
        return Html.page("start", Map.of("examples", List.of(Example.values())));
    }

    @POST
    @Path("examples/{name}")
    @RequiresRole(Role.ANALYST)
    public Response run(@PathParam("name") String name) {
        Example example = Stream.of(Example.values())
                .filter(each -> each.folder().equals(name))
                .findFirst()
                .orElseThrow(() -> Arguments.missing("example", name));
        return Html.goTo("/runs/" + lookup.submit(example.load()));
    }
}
