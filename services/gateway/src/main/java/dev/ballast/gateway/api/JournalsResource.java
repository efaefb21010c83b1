package dev.ballast.gateway.api;

import dev.ballast.domain.Require;
import dev.ballast.domain.accounts.SponsorAccounts;
import dev.ballast.gateway.ConflictException;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.books.Book;
import dev.ballast.gateway.books.BookedJournal;
import dev.ballast.gateway.books.Bookkeeper;
import dev.ballast.gateway.books.Journals;
import dev.ballast.gateway.runs.Run;
import dev.ballast.gateway.runs.Runs;
import dev.ballast.report.export.Download;
import dev.ballast.stored.result.ResultJson;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A book's journals over HTTP. */
@Path("/api/v1/books/{book}/journals")
@Produces(MediaType.APPLICATION_JSON)
@RequiresRole(Role.FINANCE)
public class JournalsResource {

    /** The request that drafts journals, from a run that has accounts. */
    public record Drafting(@Nullable String run) {}

    /** Needed only to post on another date than the journal's own. */
    public record Posting(@Nullable String date) {}

    private final WorkspaceLookup lookup;

    private final Journals journals;
    private final Bookkeeper bookkeeper;
    private final Runs runs;

    JournalsResource(WorkspaceLookup lookup, Journals journals, Bookkeeper bookkeeper, Runs runs) {
        this.lookup = lookup;

        this.journals = journals;
        this.bookkeeper = bookkeeper;
        this.runs = runs;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "Draft whatever would bring the book into line with a run's accounts, in place of the period's other drafts.")
    public List<BookedJournal> draft(@PathParam("book") String name, @Nullable Drafting request) {
        Book book = lookup.book(name);
        Run run =
                lookup.run(Arguments.required(Arguments.required(request, "run").run(), "run"));
        SponsorAccounts accounts = runs.result(run.id())
                .map(json -> ResultJson.read(json).accounts())
                .orElseThrow(() -> new ConflictException(
                        "The run has no accounts. It must have completed, and its study must have accounts."));
        if (accounts.book() != null && !accounts.book().equals(book.name())) {
            throw new ConflictException("The run's accounts are for the book " + accounts.book() + ".");
        }
        return bookkeeper.draft(book, run.id(), accounts);
    }

    @GET
    @Operation(summary = "List a book's journals, newest first.")
    public Page<BookedJournal> list(@PathParam("book") String name, @BeanParam Paging paging) {
        return journals.list(lookup.book(name), paging.before(), paging.limit());
    }

    @GET
    @Path("/" + Download.JOURNAL_NAME)
    @Produces("text/csv;charset=UTF-8")
    @Operation(summary = "The posted journals in order, or those after a number, for a ledger to import.")
    public byte[] csv(@PathParam("book") String name, @QueryParam("after") @DefaultValue("0") String after) {
        Require.that(after.matches("\\d{1,9}"), "That is not a journal's number.", "Give after as a whole number.");
        return journals.csv(lookup.book(name), Integer.parseInt(after));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Describe a journal.")
    public BookedJournal get(@PathParam("book") String name, @PathParam("id") String id) {
        Book book = lookup.book(name);
        return Arguments.uuid(id)
                .flatMap(known -> journals.find(book, known))
                .orElseThrow(() -> Arguments.missing("journal", id));
    }

    @POST
    @Path("/{id}/post")
    @Operation(summary = "Post a draft, on its own date or another. Posting it again changes nothing.")
    public BookedJournal post(@PathParam("book") String name, @PathParam("id") String id, @Nullable Posting request) {
        return bookkeeper.post(
                lookup.book(name),
                get(name, id).id(),
                Optional.ofNullable(request).map(Posting::date).map(text -> Arguments.date(text, "date")));
    }

    @POST
    @Path("/{id}/reverse")
    @Operation(summary = "Draft the reversal of a posted journal.")
    public BookedJournal reverse(@PathParam("book") String name, @PathParam("id") String id) {
        return bookkeeper.reverse(lookup.book(name), get(name, id).id());
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Discard a draft. A posted journal is a 409.")
    public void discard(@PathParam("book") String name, @PathParam("id") String id) {
        bookkeeper.discard(lookup.book(name), get(name, id).id());
    }
}
