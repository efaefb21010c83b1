package dev.ballast.gateway.pages;

import static java.util.stream.Collectors.groupingBy;

import dev.ballast.domain.ContentHash;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Problem;
import dev.ballast.files.study.Assumption;
import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.runs.Run;
import dev.ballast.gateway.studies.Studies;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Changing a run's main assumptions, and running again. Each change is a setting, so the result names it. */
@Path("/runs/{id}/assumptions")
@Produces(Html.TYPE)
@RequiresRole(Role.ANALYST)
public class AssumptionPages {

    public record Field(Assumption assumption, String value, List<Problem> problems) {}

    private final WorkspaceLookup lookup;

    private final Studies studies;

    AssumptionPages(WorkspaceLookup lookup, Studies studies) {
        this.lookup = lookup;

        this.studies = studies;
    }

    @GET
    public Response show(@PathParam("id") String id) {
        Run run = lookup.run(id);
        return form(run, studies.sources(new ContentHash(run.study())).assumptions(), Map.of(), List.of());
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response run(@PathParam("id") String id, MultivaluedMap<String, String> form) {
        Run run = lookup.run(id);
        Studies.Sources sources = studies.sources(new ContentHash(run.study()));
        List<Assumption> assumptions = sources.assumptions();
        Map<String, String> changes = new LinkedHashMap<>();
        assumptions.forEach(each -> Optional.ofNullable(form.getFirst(each.path()))
                .map(String::strip)
                .filter(value -> !value.equals(each.value()))
                .ifPresent(value -> changes.put(each.path(), value)));
        try {
            return Html.goTo("/runs/" + lookup.submit(sources.read(changes)));
        } catch (BadInputException refusal) {
            return form(run, assumptions, changes, refusal.problems());
        }
    }

    private static Response form(
            Run run, List<Assumption> assumptions, Map<String, String> changes, List<Problem> problems) {
        List<Field> fields = assumptions.stream()
                .map(each -> new Field(
                        each,
                        changes.getOrDefault(each.path(), each.value()),
                        problems.stream()
                                .filter(problem -> problem.field().equals(each.path()))
                                .toList()))
                .toList();
        return Html.page(
                "assumptions",
                Map.of(
                        "run",
                        run,
                        "refused",
                        !problems.isEmpty(),
                        "groups",
                        fields.stream()
                                .collect(groupingBy(
                                        field -> field.assumption().section(),
                                        LinkedHashMap::new,
                                        Collectors.toList())),
                        "elsewhere",
                        problems.stream()
                                .filter(problem -> fields.stream()
                                        .noneMatch(field -> field.problems().contains(problem)))
                                .toList()));
    }
}
