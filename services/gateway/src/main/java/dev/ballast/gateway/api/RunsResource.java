package dev.ballast.gateway.api;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.result.Result;
import dev.ballast.gateway.ConflictException;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.runs.Dispatcher;
import dev.ballast.gateway.runs.Run;
import dev.ballast.gateway.runs.Runs;
import dev.ballast.gateway.studies.Studies;
import dev.ballast.report.export.Download;
import dev.ballast.report.export.MeasuresCsv;
import dev.ballast.stored.result.ResultJson;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jspecify.annotations.Nullable;

/** Runs over HTTP. */
@Path("/api/v1/runs")
@Produces(MediaType.APPLICATION_JSON)
@RequiresRole(Role.VIEWER)
public class RunsResource {
    /** Progress is read from the database, so that any replica can stream any run. */
    private static final Duration PROGRESS_EVERY = Duration.ofMillis(50);

    private static final int LONGEST_KEY = 255;

    /**
     * The request that starts a run.
     *
     * @param study the id of a study that has been submitted
     */
    public record NewRun(@Nullable String study) {}

    private final WorkspaceLookup lookup;

    private final Studies studies;
    private final Runs runs;
    private final Dispatcher dispatcher;

    RunsResource(WorkspaceLookup lookup, Studies studies, Runs runs, Dispatcher dispatcher) {
        this.lookup = lookup;
        this.studies = studies;
        this.runs = runs;
        this.dispatcher = dispatcher;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Start a run. Repeating a request with the same Idempotency-Key returns the same run.")
    @RequiresRole(Role.ANALYST)
    public RestResponse<Run> start(@Nullable NewRun request, @HeaderParam("Idempotency-Key") @Nullable String key) {

        if (key != null && (key.isBlank() || key.length() > LONGEST_KEY)) {
            throw ProblemDetails.refusal(400, "An Idempotency-Key has from 1 to " + LONGEST_KEY + " characters.");
        }
        ContentHash study = lookup.submitted(request == null ? null : request.study());
        Run run = get(dispatcher
                .submit(lookup.workspace(), study, Optional.ofNullable(key))
                .toString());
        if (!run.study().equals(study.hex())
                && !studies.sameAs(studies.resolved(study)).test(new ContentHash(run.study()))) {
            throw ProblemDetails.refusal(
                    ProblemDetails.UNPROCESSABLE,
                    "This Idempotency-Key started a run of another study. Use a new key.");
        }
        return RestResponse.ResponseBuilder.<Run>created(URI.create("/api/v1/runs/" + run.id()))
                .entity(run)
                .build();
    }

    @GET
    @Operation(summary = "List runs, newest first.")
    public Page<Run> list(@BeanParam Paging paging) {
        return runs.list(lookup.workspace(), paging.before(), paging.limit());
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Describe a run.")
    public Run get(@PathParam("id") String id) {
        return lookup.run(id);
    }

    @GET
    @Path("/{id}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    @Blocking
    @Operation(summary = "Follow a run: it is sent now and whenever it changes, and the stream closes when it ends.")
    public Multi<Run> events(@PathParam("id") String id) {
        UUID known = get(id).id();
        Workspace workspace = lookup.workspace();
        Uni<Run> latest = Uni.createFrom()
                .item(() -> runs.find(workspace, known).orElseThrow())
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
        return latest.repeat()
                .withDelay(PROGRESS_EVERY)
                .whilst(run -> run.status() == Run.Status.RUNNING)
                .skip()
                .repetitions();
    }

    @POST
    @Path("/{id}/cancel")
    @Operation(summary = "Cancel a run. One that has already completed or failed is a 409.")
    @RequiresRole(Role.ANALYST)
    public Run cancel(@PathParam("id") String id) {
        dispatcher.cancel(get(id).id());
        Run run = get(id);
        if (run.status() != Run.Status.CANCELLED) {
            throw ProblemDetails.refusal(
                    409, "The run has already " + run.status().word() + ".");
        }
        return run;
    }

    @GET
    @Path("/{id}/" + ResultJson.FILE_NAME)
    @Operation(summary = "The whole result. A run that has not completed is a 409.")
    public byte[] result(@PathParam("id") String id) {
        return lookup.result(id);
    }

    @GET
    @Path("/{id}/" + MeasuresCsv.FILE_NAME)
    @Produces("text/csv;charset=UTF-8")
    @Operation(summary = "The result's figures, one a row. A run that has not completed is a 409.")
    public byte[] measures(@PathParam("id") String id) {
        return download(id, Download.MEASURES);
    }

    @GET
    @Path("/{id}/" + Download.WORKBOOK_NAME)
    @Produces("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
    @Operation(summary = "The result as a workbook. A run that has not completed is a 409.")
    public byte[] workbook(@PathParam("id") String id) {
        return download(id, Download.WORKBOOK);
    }

    @GET
    @Path("/{id}/" + Download.JOURNAL_NAME)
    @Produces("text/csv;charset=UTF-8")
    @Operation(summary = "The run's draft journals. A run with no accounts is a 409.")
    public byte[] journal(@PathParam("id") String id) {
        return download(id, Download.JOURNAL);
    }

    @GET
    @Path("/{id}/" + Download.REPORT_NAME)
    @Produces("text/html;charset=UTF-8")
    @ResponseHeader(name = "Content-Disposition", value = "attachment")
    @Operation(summary = "The report, as one file that opens offline. A run that has not completed is a 409.")
    public byte[] report(@PathParam("id") String id) {
        return download(id, Download.REPORT);
    }

    private byte[] download(String id, Download file) {
        Result result = ResultJson.read(result(id));
        if (!Download.of(result).contains(file)) {
            throw new ConflictException("The run has no " + file.fileName() + ". Add accounts to its study.");
        }
        return file.write(result);
    }
}
