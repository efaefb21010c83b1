package dev.ballast.gateway.api;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.books.FundAccount;
import dev.ballast.domain.books.Money;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.books.ActualsFile;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.access.RequiresRole;
import dev.ballast.gateway.access.Role;
import dev.ballast.gateway.access.WorkspaceLookup;
import dev.ballast.gateway.books.Book;
import dev.ballast.gateway.books.Books;
import dev.ballast.gateway.watches.Watcher;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Books and their actuals over HTTP. */
@Path("/api/v1/books")
@Produces(MediaType.APPLICATION_JSON)
@RequiresRole(Role.FINANCE)
public class BooksResource {

    public record NewBook(@Nullable String name, @Nullable String currency) {}

    public record NewActual(
            @Nullable String reference,
            @Nullable String date,
            @Nullable String kind,
            @Nullable String amount,
            @Nullable String currency,
            @Nullable String asset) {}

    public record Closing(@Nullable String through) {}

    private final WorkspaceLookup lookup;
    private final Books books;
    private final Watcher watcher;

    BooksResource(WorkspaceLookup lookup, Books books, Watcher watcher) {
        this.lookup = lookup;
        this.books = books;
        this.watcher = watcher;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Open a book. One that is open already stays as it is.")
    public RestResponse<Book> open(@Nullable NewBook request) {
        NewBook wanted = Arguments.required(request, "the book's name and currency");
        Book book = books.open(
                lookup.workspace(),
                Arguments.required(wanted.name(), "name"),
                Arguments.required(wanted.currency(), "currency"));
        return RestResponse.ResponseBuilder.<Book>created(URI.create("/api/v1/books/" + book.name()))
                .entity(book)
                .build();
    }

    @GET
    @Operation(summary = "List books, newest first.")
    @RequiresRole(Role.VIEWER)
    public Page<Book> list(@BeanParam Paging paging) {
        return books.list(lookup.workspace(), paging.before(), paging.limit());
    }

    @GET
    @Path("/{book}")
    @Operation(summary = "Describe a book.")
    @RequiresRole(Role.VIEWER)
    public Book get(@PathParam("book") String name) {
        return lookup.book(name);
    }

    @POST
    @Path("/{book}/actuals")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Send actuals: all are taken or none. One that has been sent before changes nothing.")
    public Books.Received send(@PathParam("book") String name, @Nullable List<@Nullable NewActual> actuals) {
        Book book = get(name);
        List<@Nullable NewActual> sent = Arguments.required(actuals, "a list of actuals");
        return add(
                book,
                Problems.readAll(
                        IntStream.range(0, sent.size()).boxed().toList(),
                        i -> new Place("actuals", 0, "item " + (i + 1))
                                .build(() -> actual(sent.get(i), book.money()).in(book.money()))));
    }

    @POST
    @Path("/{book}/actuals")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Send actuals: all are taken or none. One that has been sent before changes nothing.")
    public Books.Received upload(@PathParam("book") String name, @RestForm("file") @Nullable FileUpload upload)
            throws IOException {
        Book book = get(name);
        FileUpload file = Arguments.required(upload, "a table of actuals in the part \"file\"");
        Notes notes = new Notes();
        Actuals read = ActualsFile.readUpload(
                StudiesResource.nameOf(file), Files.readAllBytes(file.uploadedFile()), book.money(), notes);
        return add(book, read.all()).with(notes.warnings());
    }

    @GET
    @Path("/{book}/actuals")
    @Operation(summary = "List a book's actuals, the last to arrive first.")
    public Page<Actual> actuals(@PathParam("book") String name, @BeanParam Paging paging) {
        return books.actuals(get(name), paging.before(), paging.limit());
    }

    @GET
    @Path("/{book}/fund-account")
    @Operation(summary = "The fund account and net assets, from the end of one day to the end of another.")
    @RequiresRole(Role.VIEWER)
    public FundAccount account(
            @PathParam("book") String name,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to) {
        Book book = get(name);
        return FundAccount.of(
                book.money(), books.actuals(book), Arguments.date(from, "from"), Arguments.date(to, "to"));
    }

    @POST
    @Path("/{book}/close")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Close a book through a date, for good. It then refuses journals and actuals up to that date.")
    public Book close(@PathParam("book") String name, @Nullable Closing request) {
        return books.close(
                get(name), Arguments.date(Arguments.required(request, "through").through(), "through"));
    }

    private Books.Received add(Book book, List<Actual> actuals) {
        Books.Received received = books.add(book, actuals);
        watcher.catchUp(lookup.workspace());
        return received;
    }

    private static Actual actual(@Nullable NewActual sent, Money money) {
        if (sent == null
                || sent.reference() == null
                || sent.date() == null
                || sent.kind() == null
                || sent.amount() == null) {
            throw new InvalidValueException("Part of it is missing.", "Give its reference, date, kind and amount.");
        }
        money.requireIn(requireNonNullElse(sent.currency(), "").toUpperCase(Locale.ROOT));
        Require.that(
                sent.amount().matches("-?\\d{1,30}(\\.\\d{1,30})?([eE]\\+?\\d\\d?)?"),
                "The amount is not a number.",
                "Write it like 1000.00, with no commas.");
        Place unplaced = Place.of("actual " + Wording.quote(sent.reference()));
        return new Actual(
                sent.reference(),
                Shapes.DATE.read(new Node.Scalar(unplaced, sent.date())),
                Shapes.choice(Actual.Kind.class).read(new Node.Scalar(unplaced, sent.kind())),
                new BigDecimal(sent.amount()),
                sent.asset());
    }
}
