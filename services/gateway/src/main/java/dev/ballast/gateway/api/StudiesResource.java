package dev.ballast.gateway.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.files.FileSource;
import dev.ballast.files.Wording;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.files.study.StudyReader;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.studies.StoredStudy;
import dev.ballast.gateway.studies.Studies;
import dev.ballast.solvers.StandardSolvers;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Studies over HTTP. */
@Path("/api/v1/studies")
@Produces(MediaType.APPLICATION_JSON)
@RequiresRole(Role.VIEWER)
public class StudiesResource {
    private final WorkspaceLookup lookup;
    private final Studies studies;

    StudiesResource(WorkspaceLookup lookup, Studies studies) {
        this.lookup = lookup;
        this.studies = studies;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary =
                    "Check and store a study, with the files that it names. The answer lists its warnings. Bad input is a 422 that lists every problem.")
    @RequiresRole(Role.ANALYST)
    public RestResponse<StoredStudy> submit(
            @RestForm("study") @Nullable FileUpload study,
            @RestForm("file") List<FileUpload> files,
            @RestForm("set") List<String> settings)
            throws IOException {
        if (study == null) {
            throw ProblemDetails.refusal(
                    400, "Send the study as a file in the part \"study\", and each of its files in a part \"file\".");
        }
        Map<String, byte[]> uploads = new HashMap<>();
        for (FileUpload file : files) {
            if (uploads.put(nameOf(file), Files.readAllBytes(file.uploadedFile())) != null) {
                throw ProblemDetails.refusal(
                        400, "Two files are called " + Wording.quote(nameOf(file)) + ". Send each once.");
            }
        }
        LoadedStudy loaded = new StudyReader(new StandardSolvers())
                .read(nameOf(study), Files.readAllBytes(study.uploadedFile()), FileSource.uploaded(uploads), settings);
        StoredStudy stored =
                studies.add(lookup.workspace(), loaded).with(loaded.study().warnings());
        return RestResponse.ResponseBuilder.<StoredStudy>created(URI.create("/api/v1/studies/" + stored.id()))
                .entity(stored)
                .build();
    }

    @GET
    @Operation(summary = "List studies, newest first.")
    public Page<StoredStudy> list(@BeanParam Paging paging) {
        return studies.list(lookup.workspace(), paging.before(), paging.limit());
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Describe a study.")
    public StoredStudy get(@PathParam("id") String id) {
        return lookup.study(id).orElseThrow(() -> Arguments.missing("study", id));
    }

    @GET
    @Path("/schema")
    @Operation(summary = "The JSON Schema of a study file.")
    public JsonNode schema() {
        return StudyReader.schema();
    }

    static String nameOf(FileUpload upload) {
        return requireNonNullElse(upload.fileName(), upload.name());
    }
}
