package dev.ballast.gateway.pages;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.result.EarlyEstimates;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.events.CloudEvents;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.api.Arguments;
import dev.ballast.gateway.api.Paging;
import dev.ballast.gateway.runs.Dispatcher;
import dev.ballast.gateway.runs.Run;
import dev.ballast.gateway.runs.Runs;
import dev.ballast.gateway.studies.Studies;
import dev.ballast.gateway.watches.Watches;
import dev.ballast.report.export.Download;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.summary.EarlyCharts;
import dev.ballast.report.summary.ResultStory;
import dev.ballast.report.summary.SideBySide;
import dev.ballast.rounds.Rounds;
import dev.ballast.stored.result.ResultJson;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** A run: its progress while it goes on, and then its result. */
@Path("/runs")
@Produces(Html.TYPE)
@RequiresRole(Role.VIEWER)
public class RunPages {

    private final WorkspaceLookup lookup;
    private final Runs runs;
    private final Studies studies;
    private final Dispatcher dispatcher;
    private final Watches watches;

    RunPages(WorkspaceLookup lookup, Runs runs, Studies studies, Dispatcher dispatcher, Watches watches) {
        this.lookup = lookup;
        this.runs = runs;
        this.studies = studies;
        this.dispatcher = dispatcher;
        this.watches = watches;
    }

    /** With a run to compare against, each entry leads to the comparison. */
    @GET
    public Response list(@QueryParam("against") @Nullable String against, @BeanParam Paging paging) {
        Optional<UUID> first =
                Optional.ofNullable(against).map(id -> lookup.run(id).id());
        Page<Run> page = runs.list(lookup.workspace(), paging.before(), paging.limit());
        List<Html.Row> rows = page.items().stream()
                .filter(run -> first.isEmpty()
                        || (run.status() == Run.Status.COMPLETED && !run.id().equals(first.get())))
                .map(run -> new Html.Row(
                        first.map(other -> "/runs/" + other + "/against/").orElse("/runs/") + run.id(),
                        run.studyName(),
                        List.of(
                                StringUtils.capitalize(run.status().word()),
                                run.valuationDate() == null ? "-" : Rounding.date(run.valuationDate()),
                                Html.ago(run.submitted()))))
                .toList();
        return Html.page(
                "runs",
                Map.of(
                        "rows",
                        rows,
                        "against",
                        first.map(UUID::toString).orElse(""),
                        "next",
                        requireNonNullElse(page.next(), "")));
    }

    @GET
    @Path("/{id}")
    public Response show(@PathParam("id") String id) {
        Run run = lookup.run(id);
        if (run.status() != Run.Status.COMPLETED) {
            return Html.page("run", progress(run));
        }
        Result result = result(run);
        Study study = studyOf(run);
        return Html.page(
                "result",
                Map.of(
                        "run",
                        run,
                        "story",
                        new ResultStory(result),
                        "downloads",
                        Download.of(result),
                        "followUp",
                        "/runs/" + run.id() + "/follow-up",
                        "canBeWatched",
                        study.model().hasExposure() && study.workflow().roll() == null && !Rounds.areNeededBy(study)));
    }

    @GET
    @Path("/{id}/progress")
    public Response progress(@PathParam("id") String id, @QueryParam("seen") @DefaultValue("") String seen) {
        Run run = lookup.run(id);
        if (run.status() != Run.Status.RUNNING) {
            return Response.noContent().header("HX-Refresh", "true").build();
        }
        return seen.equals(Integer.toString(run.batchesDone()))
                ? Response.noContent().build()
                : Html.page("progress", progress(run));
    }

    @GET
    @Path("/{id}/against/{other}")
    public Response compare(@PathParam("id") String id, @PathParam("other") String other) {
        Run first = lookup.run(id), second = lookup.run(other);
        return Html.page(
                "comparison",
                Map.of(
                        "first",
                        first.id(),
                        "second",
                        second.id(),
                        "sections",
                        SideBySide.ofRuns(result(first), result(second))));
    }

    @POST
    @Path("/{id}/cancel")
    @RequiresRole(Role.ANALYST)
    public Response cancel(@PathParam("id") String id) {
        dispatcher.cancel(lookup.run(id).id());
        return Html.goTo("/runs/" + id);
    }

    @POST
    @Path("/{id}/follow-up")
    @RequiresRole(Role.ANALYST)
    public Response followUp(@PathParam("id") String id, @RestForm("strategy") @Nullable String strategy) {
        Run run = lookup.run(id);
        Study focused =
                studyOf(run).focusedOn(Arguments.required(strategy, "a strategy"), scenariosIn(lookup.result(id)));
        return Html.goTo("/runs/"
                + dispatcher.submit(lookup.workspace(), studies.add(lookup.workspace(), focused), Optional.empty()));
    }

    @POST
    @Path("/{id}/watch")
    @RequiresRole(Role.ANALYST)
    public Response watch(@PathParam("id") String id) {
        return Html.goTo("/watches/"
                + watches.start(
                                lookup.workspace(),
                                new ContentHash(lookup.run(id).study()))
                        .id());
    }

    private Map<String, Object> progress(Run run) {
        EarlyEstimates early = runs.earlyEstimates(run.id());
        return Map.of(
                "run",
                run,
                "inRounds",
                Rounds.areNeededBy(studyOf(run)),
                "sections",
                early.steps().isEmpty() ? List.of() : List.of(EarlyCharts.of(studyOf(run), early)));
    }

    /** A precision may have stopped short of the study's own count. It comes early in result.json, and the rest is not parsed. */
    static int scenariosIn(byte[] result) {
        try {
            return CloudEvents.JSON
                    .readerFor(int.class)
                    .at("/simulation/scenarios")
                    .readValue(result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Study studyOf(Run run) {
        return studies.resolved(new ContentHash(run.study()));
    }

    private Result result(Run run) {
        return ResultJson.read(lookup.result(run.id().toString()));
    }
}
