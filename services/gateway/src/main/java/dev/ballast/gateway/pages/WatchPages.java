package dev.ballast.gateway.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.Watching;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.api.Paging;
import dev.ballast.gateway.studies.Studies;
import dev.ballast.gateway.watches.Continuations;
import dev.ballast.gateway.watches.Watch;
import dev.ballast.gateway.watches.Watches;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import dev.ballast.report.summary.TriggerWords;
import dev.ballast.report.summary.WatchStory;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** Watches as live pages. */
@Path("/watches")
@Produces(Html.TYPE)
@RequiresRole(Role.VIEWER)
public class WatchPages {

    /** A snapshot on every day that one of a watch's studies covers. */
    private static final int POINTS_PER_STUDY = 366 * Watching.YEARS, MOST_ALERTS = 20;

    private final WorkspaceLookup lookup;
    private final Watches watches;
    private final Studies studies;
    private final Continuations continuations;

    WatchPages(WorkspaceLookup lookup, Watches watches, Studies studies, Continuations continuations) {
        this.continuations = continuations;
        this.lookup = lookup;
        this.watches = watches;
        this.studies = studies;
    }

    @GET
    public Response list(@BeanParam Paging paging) {
        Page<Watch> page = watches.list(lookup.workspace(), paging.before(), paging.limit());
        List<Html.Row> rows = page.items().stream()
                .map(watch -> new Html.Row(
                        "/watches/" + watch.id(),
                        watch.studyName(),
                        List.of(
                                "Feed " + watch.feed() + ", " + watch.status(),
                                Optional.ofNullable(watch.latest())
                                        .map(Watch.Point::valuation)
                                        .map(day -> Rounding.percent(day.fundingLevel(), 1) + " funded at "
                                                + Rounding.date(day.date()))
                                        .orElse("No snapshot yet"),
                                requireNonNullElse(watch.notice(), ""))))
                .toList();
        return Html.page("watches", Map.of("rows", rows, "next", requireNonNullElse(page.next(), "")));
    }

    @GET
    @Path("/{id}")
    public Response show(@PathParam("id") String id, @Context UriInfo address) {
        Watch watch = lookup.watch(id);
        Map<String, Object> data = describe(watch, address);
        data.put("warnings", studies.resolved(new ContentHash(watch.study())).warnings());
        data.put("candidates", continuations.candidates(lookup.workspace(), watch));
        return Html.page("watch", data);
    }

    @GET
    @Path("/{id}/history")
    public Response history(
            @PathParam("id") String id, @QueryParam("seen") @DefaultValue("") String seen, @Context UriInfo address) {
        Watch watch = lookup.watch(id);
        return seen.equals(version(watch))
                ? Response.noContent().build()
                : Html.page("history", describe(watch, address));
    }

    @POST
    @Path("/{id}/continue")
    @RequiresRole(Role.ANALYST)
    public Response carryOn(@PathParam("id") String id, @RestForm("study") @Nullable String study) {
        continuations.carryOn(lookup.workspace(), lookup.watch(id).id(), lookup.submitted(study));
        return Html.goTo("/watches/" + id);
    }

    @POST
    @Path("/{id}/stop")
    @RequiresRole(Role.ANALYST)
    public Response stop(@PathParam("id") String id) {
        watches.stop(lookup.watch(id).id());
        return Html.goTo("/watches/" + id);
    }

    private Map<String, Object> describe(Watch watch, UriInfo address) {
        Map<String, Object> data = new HashMap<>(Map.of(
                "watch",
                watch,
                "version",
                version(watch),
                "age",
                age(watch),
                "sections",
                List.of(),
                "server",
                address.getBaseUri().toString().replaceFirst("/$", "")));
        if (watch.latest() != null) {
            Study study = studies.resolved(new ContentHash(watch.study()));
            WatchStory story = new WatchStory(
                    watches
                            .history(
                                    watch.id(),
                                    false,
                                    Long.MAX_VALUE,
                                    POINTS_PER_STUDY
                                            * (1 + watch.earlierStudies().size()))
                            .items()
                            .stream()
                            .map(Watch.Point::valuation)
                            .sorted(Comparator.comparing(DatedValuation::date))
                            .toList(),
                    requireNonNull(study.workflow().watch()).triggers(),
                    study.model().currency());
            TriggerWords words = new TriggerWords(study.model().currency());
            List<String> alerts = watches.alerts(watch.id(), Long.MAX_VALUE, MOST_ALERTS).items().stream()
                    .map(alert -> Rounding.date(alert.date()) + ": " + words.alert(alert.trigger(), alert.value()))
                    .toList();
            data.put("figures", story.headlines());
            data.put(
                    "sections",
                    Stream.concat(
                                    story.sections().stream(),
                                    Stream.of(Section.of("Alerts", new Block.Items("", alerts)))
                                            .filter(unused -> !alerts.isEmpty()))
                            .toList());
        }
        return data;
    }

    /** Changes whenever the page would: any restatement reaches the latest point. */
    private String version(Watch watch) {
        return ContentHash.of((watch + age(watch)).getBytes(UTF_8)).hex();
    }

    private String age(Watch watch) {
        return watches.lastSnapshot(watch.id()).map(Html::ago).orElse("");
    }
}
