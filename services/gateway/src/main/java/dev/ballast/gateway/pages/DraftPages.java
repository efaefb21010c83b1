package dev.ballast.gateway.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.Require;
import dev.ballast.files.Wording;
import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.api.Arguments;
import dev.ballast.gateway.api.ProblemDetails;
import dev.ballast.gateway.studies.Drafts;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Uploading a study, mending it, and running it. */
@Path("/drafts")
@Produces(Html.TYPE)
@RequiresRole(Role.ANALYST)
public class DraftPages {

    private static final Pattern LINE_FIELD = Pattern.compile("line-([1-9]\\d{0,8})-((?:\\p{XDigit}{2})+)");

    private final WorkspaceLookup lookup;
    private final Drafts drafts;

    DraftPages(WorkspaceLookup lookup, Drafts drafts) {
        this.lookup = lookup;
        this.drafts = drafts;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response upload(MultipartFormDataInput form) throws IOException {
        Map<String, byte[]> files = uploads(form);
        Require.that(!files.isEmpty(), "No file was chosen.", "Choose the study and its files.");
        UUID id = UUID.randomUUID();
        drafts.save(lookup.workspace(), id, files);
        return Html.goTo("/drafts/" + id);
    }

    @GET
    @Path("/{id}")
    public Response review(@PathParam("id") String id) {
        return Html.page("draft", Map.of("id", id, "review", new UploadReview(files(id))));
    }

    /** A file that is uploaded again wins over an edit to the whole study, and that over corrections to its lines. */
    @POST
    @Path("/{id}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response mend(@PathParam("id") String id, MultipartFormDataInput form) throws IOException {
        NavigableMap<String, byte[]> files = files(id);
        Map<String, byte[]> changed = correctedLines(files, form);
        String study = UploadReview.studyAmong(files.keySet());
        form.getValues().getOrDefault("source", List.of()).stream()
                .map(source -> source.getValue().lines().toList())
                .filter(source -> !study.isEmpty()
                        && !source.equals(UploadReview.linesOf(study, requireNonNull(files.get(study)))))
                .forEach(source -> changed.put(study, joined(source)));
        changed.putAll(uploads(form));
        drafts.save(lookup.workspace(), UUID.fromString(id), changed);
        return Html.goTo("/drafts/" + id);
    }

    @POST
    @Path("/{id}/runs")
    public Response run(@PathParam("id") String id) {
        return Html.goTo(new UploadReview(files(id))
                .loaded()
                .map(study -> "/runs/" + lookup.submit(study))
                .orElse("/drafts/" + id));
    }

    /** In hexadecimal, since browsers differ in how they send a field's name. */
    static String lineField(int line, String file) {
        return "line-" + line + "-" + HexFormat.of().formatHex(file.getBytes(UTF_8));
    }

    private NavigableMap<String, byte[]> files(String id) {
        return Arguments.uuid(id)
                .map(known -> drafts.files(lookup.workspace(), known))
                .filter(files -> !files.isEmpty())
                .orElseThrow(() -> ProblemDetails.refusal(
                        404, "There is no such upload. They are kept for a week, so upload the files again."));
    }

    private static Map<String, byte[]> correctedLines(Map<String, byte[]> files, MultipartFormDataInput form) {
        Map<String, List<String>> read = new HashMap<>();
        Set<String> changed = new HashSet<>();
        form.getValues().forEach((field, values) -> {
            Matcher place = LINE_FIELD.matcher(field);
            if (place.matches()) {
                String name = new String(HexFormat.of().parseHex(place.group(2)), UTF_8),
                        text = values.iterator().next().getValue();
                List<String> lines = read.computeIfAbsent(
                        name,
                        unused -> new ArrayList<>(UploadReview.linesOf(name, files.getOrDefault(name, new byte[0]))));
                int line = Integer.parseInt(place.group(1));
                if (line <= lines.size() && !lines.set(line - 1, text).equals(text)) {
                    changed.add(name);
                }
            }
        });
        return changed.stream()
                .collect(toMap(
                        name -> name,
                        name -> joined(requireNonNull(read.get(name))),
                        (first, second) -> first,
                        HashMap::new));
    }

    private static Map<String, byte[]> uploads(MultipartFormDataInput form) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (FormValue part : form.getValues().getOrDefault("file", List.of())) {
            if (part.isFileItem() && !requireNonNullElse(part.getFileName(), "").isEmpty()) {
                try (InputStream content = part.getFileItem().getInputStream()) {
                    Require.that(
                            files.put(part.getFileName().replaceAll("\\p{Cc}", "?"), content.readAllBytes()) == null,
                            "Two files are called %s.",
                            "Choose each once.",
                            Wording.quote(part.getFileName()));
                }
            }
        }
        return files;
    }

    private static byte[] joined(List<String> lines) {
        return (String.join("\n", lines) + "\n").getBytes(UTF_8);
    }
}
