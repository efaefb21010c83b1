package dev.ballast.gateway.api;

import dev.ballast.gateway.Page;
import dev.ballast.gateway.access.Audit;
import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.studies.Eraser;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The audit log, and erasing. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@RequiresRole(Role.ADMIN)
public class AdministrationResource {

    private final WorkspaceLookup lookup;
    private final Audit audit;
    private final Eraser eraser;

    AdministrationResource(WorkspaceLookup lookup, Audit audit, Eraser eraser) {
        this.lookup = lookup;
        this.audit = audit;
        this.eraser = eraser;
    }

    @GET
    @Path("/audit")
    @Operation(summary = "Who asked to change what in this workspace, newest first.")
    public Page<Audit.Entry> audit(@BeanParam Paging paging) {
        return audit.list(lookup.workspace(), paging.before(), paging.limit());
    }

    @DELETE
    @Path("/files/{sha256}")
    @Operation(summary = "Erase a file, such as members' data, with every study, run and watch that was made from it.")
    public Eraser.Erased erase(@PathParam("sha256") String hash) {
        return Arguments.hash(hash)
                .map(file -> eraser.erase(lookup.workspace(), file))
                .filter(erased -> erased.studies() + erased.uploads() > 0)
                .orElseThrow(() -> Arguments.missing("file", hash));
    }
}
