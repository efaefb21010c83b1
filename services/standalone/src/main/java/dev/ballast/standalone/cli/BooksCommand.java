package dev.ballast.standalone.cli;

import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.books.Journal;
import dev.ballast.domain.books.Money;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.books.ActualsFile;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Table;
import dev.ballast.gateway.books.Book;
import dev.ballast.gateway.books.BookedJournal;
import dev.ballast.gateway.books.Books;
import dev.ballast.report.accounts.FundStatement;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.PlainText;
import dev.ballast.standalone.CommandFailedException;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.client.BookClient;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ballast books}, whose commands are each a call or two to the API. */
@Command(
        name = "books",
        description = "Keeps a scheme's actuals and journals on a server.",
        subcommands = {
            BooksCommand.Open.class,
            BooksCommand.Send.class,
            BooksCommand.Account.class,
            BooksCommand.Draft.class,
            BooksCommand.Post.class,
            BooksCommand.ListJournals.class,
            BooksCommand.Close.class
        })
final class BooksCommand {

    abstract static class OnBook extends ServerCommand {

        @Parameters(index = "0", paramLabel = "BOOK", description = "The book's name.")
        private String name = "";

        BookClient book() {
            return new BookClient(server(), name);
        }

        void print(List<BookedJournal> journals, String ifNone) {
            Grid table = Grid.withWords(4).heading(List.of("No.", "Status", "Date", "Narration", "Debits"));
            journals.forEach(booked -> table.row(List.of(
                    Objects.toString(booked.number(), ""),
                    booked.status() + (booked.corrects() == null ? "" : " correction"),
                    booked.journal().date().toString(),
                    booked.journal().narration(),
                    Money.sum(booked.journal().lines().stream()
                                    .map(Journal.Line::debit)
                                    .toArray(BigDecimal[]::new))
                            .toPlainString())));
            out().print(journals.isEmpty() ? ifNone + "\n" : PlainText.of(table));
        }
    }

    @Command(name = "open", description = "Opens a book.")
    static final class Open extends OnBook {

        @Option(names = "--currency", required = true, paramLabel = "CODE", description = "Such as GBP.")
        private String currency = "";

        @Override
        void execute() {
            Book book = book().open(currency);
            out().println("The book " + book.name() + " is open, in " + book.currency() + ".");
        }
    }

    @Command(
            name = "send",
            description = "Sends the actuals in some files. Those that were sent before change nothing.")
    static final class Send extends OnBook {

        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "FILE",
                description = "Tables of reference, date, kind and amount.")
        private List<String> files = new ArrayList<>();

        @Option(
                names = "--date-order",
                paramLabel = "ORDER",
                description = "Where no date in a file settles it: day_first or month_first.")
        private @Nullable DateOrder order;

        @Option(names = "--scale", paramLabel = "N", description = "What 1 stands for, such as 1000.")
        private @Nullable Double scale;

        @Mixin
        private TableArguments table = new TableArguments();

        @Mixin
        private Strictness strictness = new Strictness();

        @Override
        void execute() {
            if (scale != null && !(scale > 0 && Double.isFinite(scale))) {
                throw CommandFailedException.badInput("--scale must be above zero.");
            }
            Money money = book().describe().money();
            Notes notes = new Notes();
            ActualsFile.Options options =
                    new ActualsFile.Options(Optional.ofNullable(order), Optional.ofNullable(scale));
            List<Actuals> read = Problems.readAll(
                    files, file -> ActualsFile.readAll(file, chosenTables(file), money, options, notes));
            strictness.report(notes, err());
            Books.Received received = book().send(Place.of(String.join(", ", files))
                    .build(() -> read.stream().reduce(Actuals.NONE, Actuals::and)));
            out().printf(Locale.ROOT, "%,d added, and %,d already known.%n", received.added(), received.duplicates());
        }

        private List<Table> chosenTables(String file) {
            List<Table> tables = table.read(file);
            return table.sheet().isEmpty()
                    ? tables
                    : List.of(Place.of(file).build(() -> Caption.choose(file, tables, Table::caption, table.sheet())));
        }
    }

    @Command(name = "account", description = "Prints the fund account and net assets for a period.")
    static final class Account extends OnBook {

        @Option(names = "--from", required = true, paramLabel = "D", description = "The day at whose end it opens.")
        private LocalDate from = LocalDate.MIN;

        @Option(names = "--to", required = true, paramLabel = "D", description = "Its last day.")
        private LocalDate to = LocalDate.MAX;

        @Override
        void execute() {
            out().print(PlainText.of(
                    FundStatement.of(book().account(from, to), book().describe().currency())));
        }
    }

    @Command(
            name = "draft",
            description = "Waits for a run, and drafts the journals that bring the book into line with it.")
    static final class Draft extends OnBook {

        @Parameters(index = "1", paramLabel = "RUN", description = "The run's id.")
        private String run = "";

        @Override
        void execute() {
            server().follow(runId(run), Progress.UNSEEN);
            print(book().draft(runId(run)), "The book agrees with the run already.");
        }
    }

    @Command(name = "post", description = "Posts the book's drafts. This cannot be undone, only reversed.")
    static final class Post extends OnBook {

        @Option(
                names = "--date",
                paramLabel = "D",
                description = "In place of their own date, if its period is closed.")
        private @Nullable LocalDate date;

        @Override
        void execute() {
            List<BookedJournal> before = book().journals();
            before.stream()
                    .filter(journal -> journal.posted() == null)
                    .forEach(draft -> book().post(draft.id(), Optional.ofNullable(date)));
            print(
                    book().journals().stream()
                            .filter(journal -> !before.contains(journal))
                            .toList(),
                    "There are no drafts.");
        }
    }

    @Command(name = "journals", description = "Lists the book's journals.")
    static final class ListJournals extends OnBook {

        @Option(names = "--csv", description = "Prints the posted ones' lines, for a ledger to import.")
        private boolean csv;

        @Option(names = "--after", paramLabel = "N", description = "With --csv: only those after this number.")
        private int after;

        @Override
        void execute() {
            if (csv) {
                out().print(book().csv(after));
            } else {
                print(book().journals(), "There are no journals yet. Make some with \"ballast books draft\".");
            }
        }
    }

    @Command(name = "close", description = "Closes the book through a date, for good.")
    static final class Close extends OnBook {

        @Option(names = "--through", required = true, paramLabel = "D", description = "The last day of the period.")
        private LocalDate through = LocalDate.MIN;

        @Override
        void execute() {
            out().println("The book is closed through " + book().close(through).closedThrough() + ".");
        }
    }
}
