package dev.ballast.gateway.access;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.gateway.ConflictException;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.api.Arguments;
import dev.ballast.gateway.books.Book;
import dev.ballast.gateway.books.Books;
import dev.ballast.gateway.runs.Dispatcher;
import dev.ballast.gateway.runs.Run;
import dev.ballast.gateway.runs.Runs;
import dev.ballast.gateway.studies.StoredStudy;
import dev.ballast.gateway.studies.Studies;
import dev.ballast.gateway.watches.Watch;
import dev.ballast.gateway.watches.Watches;
import jakarta.enterprise.context.RequestScoped;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The caller's own things, by the ids in a request. Another workspace's are missing, exactly as if they did not exist. */
@RequestScoped
public class WorkspaceLookup {

    private final Studies studies;
    private final Runs runs;
    private final Dispatcher dispatcher;
    private final Watches watches;
    private final Books books;
    private @Nullable Caller caller;

    WorkspaceLookup(Studies studies, Runs runs, Dispatcher dispatcher, Watches watches, Books books) {
        this.studies = studies;
        this.runs = runs;
        this.dispatcher = dispatcher;
        this.watches = watches;
        this.books = books;
    }

    void serve(Caller admitted) {
        caller = admitted;
    }

    public Caller caller() {
        return requireNonNull(caller);
    }

    public Workspace workspace() {
        return caller().workspace();
    }

    public Optional<StoredStudy> study(String id) {
        return Arguments.hash(id).flatMap(hash -> studies.find(workspace(), hash));
    }

    /** The study that a request's body names. */
    public ContentHash submitted(@Nullable String id) {
        return study(Arguments.required(id, "the study's id, as {\"study\": \"...\"}"))
                .map(study -> new ContentHash(study.id()))
                .orElseThrow(() ->
                        new InvalidValueException("There is no such study.", "Submit it to /api/v1/studies first."));
    }

    public Run run(String id) {
        return Arguments.uuid(id)
                .flatMap(known -> runs.find(workspace(), known))
                .orElseThrow(() -> Arguments.missing("run", id));
    }

    /** The bytes of its {@code result.json}. */
    public byte[] result(String id) {
        Run run = run(id);
        return runs.result(run.id())
                .orElseThrow(() -> new ConflictException(
                        "The run has no result: its status is " + run.status().word() + "."));
    }

    public Watch watch(String id) {
        return Arguments.uuid(id)
                .flatMap(known -> watches.find(workspace(), known))
                .orElseThrow(() -> Arguments.missing("watch", id));
    }

    public Book book(String name) {
        return Optional.of(name)
                .filter(text -> text.matches("[\\w.-]+"))
                .flatMap(known -> books.find(workspace(), known))
                .orElseThrow(() -> Arguments.missing("book", name));
    }

    /** Stores a study and starts a run of it. */
    public UUID submit(LoadedStudy study) {
        return dispatcher.submit(
                workspace(), new ContentHash(studies.add(workspace(), study).id()), Optional.empty());
    }
}
