package dev.ballast.gateway.books;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.Require;
import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.books.BookName;
import dev.ballast.domain.books.Money;
import dev.ballast.domain.study.Warning;
import dev.ballast.files.Wording;
import dev.ballast.gateway.ConflictException;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.Workspace;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Keeps books and their actuals. Whatever changes a book locks its row first. */
@Singleton
public final class Books {

    /**
     * What became of some actuals.
     *
     * @param warnings about the file that held them, if there was one
     */
    public record Received(int added, int duplicates, List<Warning> warnings) {
        public Received with(List<Warning> more) {
            return new Received(added, duplicates, more);
        }
    }

    private final Jdbi database;

    Books(Jdbi database) {
        this.database = database;
    }

    /** One that is open already stays as it is. */
    public Book open(Workspace workspace, String name, String currency) {
        database.useHandle(handle -> handle.execute(
                "insert into gateway.books (key, workspace, name, currency) values (?, ?, ?, ?) on conflict do nothing",
                UUID.randomUUID().toString(),
                workspace.name(),
                BookName.checked(name),
                Money.code(currency)));
        Book book = find(workspace, name).orElseThrow();
        if (!book.currency().equalsIgnoreCase(currency)) {
            throw new ConflictException("The book " + name + " is kept in " + book.currency() + ". Use another for "
                    + Money.code(currency) + ".");
        }
        return book;
    }

    public Optional<Book> find(Workspace workspace, String name) {
        return database.withHandle(handle -> handle.select(
                        "select * from gateway.books where workspace = ? and name = ?", workspace.name(), name)
                .map((row, context) -> read(row))
                .findOne());
    }

    public Page<Book> list(Workspace workspace, long before, int limit) {
        return Page.query(
                database,
                "select * from gateway.books where workspace = ?",
                before,
                limit,
                Books::read,
                workspace.name());
    }

    /** A period that is closed never opens again, so an earlier date changes nothing. */
    public Book close(Book book, LocalDate through) {
        Require.that(
                !through.isAfter(LocalDate.now(ZoneOffset.UTC).plusDays(1)),
                "%s is in the future, and closing cannot be undone.",
                "Give a day that has ended.",
                through);
        database.useHandle(handle -> handle.execute(
                "update gateway.books set closed_through = greatest(closed_through, ?) where key = ?",
                through,
                book.key()));
        return find(book.workspace(), book.name()).orElseThrow();
    }

    /** All of them or none. */
    public Received add(Book unlocked, List<Actual> sent) {
        return database.inTransaction(transaction -> {
            Book book = lock(transaction, unlocked);
            Actuals known = actuals(book);
            List<Actual> all = known.and(new Actuals(
                            sent.stream().map(actual -> actual.in(book.money())).toList()))
                    .all();
            List<Actual> news = all.subList(known.all().size(), all.size());
            requireSound(new Actuals(all), new Actuals(news));
            for (Actual actual : news) {
                book.requireOpenOn(
                        actual.date(), "Date the actual " + Wording.quote(actual.reference()) + " in an open period.");
                transaction.execute(
                        "insert into gateway.actuals (book, reference, date, kind, amount, asset) values (?, ?, ?, ?, ?, ?)",
                        book.key(),
                        actual.reference(),
                        actual.date(),
                        actual.kind().name(),
                        actual.amount(),
                        actual.asset());
            }
            return new Received(news.size(), sent.size() - news.size(), List.of());
        });
    }

    public Actuals actuals(Book book) {
        return new Actuals(List.copyOf(actualsById(book).values()));
    }

    public NavigableMap<Long, Actual> actualsById(Book book) {
        return database.withHandle(handle -> handle.select("select * from gateway.actuals where book = ?", book.key())
                .map((row, context) -> Map.entry(row.getLong("id"), actual(row)))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first, TreeMap::new)));
    }

    public Page<Actual> actuals(Book book, long before, int limit) {
        return Page.query(
                database,
                "select * from (select *, id as position from gateway.actuals) a where book = ?",
                before,
                limit,
                Books::actual,
                book.key());
    }

    /** Refunds may be sent alone. Sent with contributions and no payments, they are a bank statement's signs. */
    private static void requireSound(Actuals all, Actuals news) {
        (news.of(Actual.Kind.EMPLOYER_CONTRIBUTIONS, Actual.Kind.MEMBER_CONTRIBUTIONS)
                                .all()
                                .isEmpty()
                        ? all
                        : news)
                .requireSoundSigns();
        List<Actual> values = news.of(Actual.Kind.ASSET_VALUE).all();
        Require.that(
                values.stream().map(Actual::date).distinct().count() == values.size(),
                "Two new asset values have one date.",
                "Give one for the whole fund, and its parts as holdings.");
        List<Actual> holdings = news.of(Actual.Kind.HOLDING).all();
        Require.that(
                holdings.stream()
                                .map(holding -> holding.date() + " " + holding.asset())
                                .distinct()
                                .count()
                        == holdings.size(),
                "Two new holdings have one asset and one date.",
                "Give their sum.");
    }

    static Book lock(Handle transaction, Book book) {
        return transaction
                .select("select * from gateway.books where key = ? for no key update", book.key())
                .map((row, context) -> read(row))
                .one();
    }

    private static Book read(ResultSet row) throws SQLException {
        return new Book(
                row.getString("key"),
                Workspace.of(row),
                row.getString("name"),
                row.getString("currency"),
                row.getObject("closed_through", LocalDate.class));
    }

    private static Actual actual(ResultSet row) throws SQLException {
        return new Actual(
                row.getString("reference"),
                row.getObject("date", LocalDate.class),
                Actual.Kind.valueOf(row.getString("kind")),
                row.getBigDecimal("amount"),
                row.getString("asset"));
    }
}
