package dev.ballast.system.platform;

import static dev.ballast.system.platform.SharedServer.api;
import static dev.ballast.system.platform.SharedServer.attempt;
import static dev.ballast.system.platform.SharedServer.command;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.ballast.domain.accounts.SponsorAccounts;
import dev.ballast.domain.books.Journal;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.fixtures.Checkout;
import dev.ballast.gateway.books.BookedJournal;
import dev.ballast.gateway.finance.FinanceEvents;
import dev.ballast.standalone.Examples;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.client.ApiClient;
import dev.ballast.standalone.client.BookClient;
import dev.ballast.standalone.client.WatchClient;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test has a book of its own. */
@ExtendWith(SharedServer.class)
class BooksIT {

    private static final Path ACTUALS = Examples.SPONSOR_ACCOUNTS.resolveSibling("actuals.csv");
    private static final String HOOKS = "http://127.0.0.1:" + SharedServer.RECEIVER_PORT + "/hooks";

    @Test
    void actualsCountOnceAndGiveTheSameAccountsAsAFile() {
        open("once");
        assertThat(command("books", "send", "once", ACTUALS).out()).startsWith("43 added, and 0");
        assertThat(command("books", "send", "once", ACTUALS).out()).startsWith("0 added, and 43");
        assertThat(send("once", "ER-2025-04", "2025-04-25", "benefits", "1").problem(422))
                .contains("already stands for employer contributions");
        assertThat(send("once", "new", "2025-04-25", "benefits", "0.001").text())
                .contains("item 1", "decimal places");

        assertThat(command("books", "account", "once", "--from", "2025-03-31", "--to", "2025-10-26")
                        .words())
                .contains("Net assets at 31 March 2025 41,150,000.00", "There is no asset value for 26 October 2025");
        assertThat(accountsOf(run("once", "accounts.actuals=")))
                .isEqualTo(Examples.direct(study("once")).accounts());
    }

    @Test
    void aCorrectionReversesAndRepostsAndAClosedPeriodRefusesIt() {
        BookClient book = open("mended");
        command("books", "draft", "mended", run("mended"));
        command("books", "post", "mended");
        List<BookedJournal> first = book.journals();
        assertThat(command("books", "draft", "mended", run("mended")).out()).contains("agrees with the run already");
        assertThat(api().delete("/api/v1/books/mended/journals/" + first.get(0).id())
                        .problem(409))
                .contains("never changes");

        UUID amended = run(
                "mended",
                "accounts.past_service_cost=1000",
                "accounts.asset_ceiling=0",
                "accounts.minimum_funding=900000");
        command("books", "close", "mended", "--through", "2026-03-31");
        command("books", "draft", "mended", amended);
        assertThat(attempt("books", "post", "mended").err()).contains("closed through 2026-03-31");
        assertThat(send("mended", "late", "2026-03-31", "expenses", "1").problem(409))
                .contains("closed through");
        command("books", "post", "mended", "--date", "2026-04-01");

        List<BookedJournal> all = book.journals();
        SponsorAccounts.Balance balance = accountsOf(amended).netAsset();
        assertThat(all)
                .startsWith(first.toArray(BookedJournal[]::new))
                .map(BookedJournal::number)
                .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7);
        assertThat(all.stream()
                        .flatMap(booked -> booked.journal().lines().stream())
                        .filter(line -> line.account().equals("2850"))
                        .map(Journal.Line::net)
                        .reduce(BigDecimal::add))
                .contains(balance.closing().subtract(balance.opening()));
        assertThat(book.post(first.get(0).id(), Optional.empty())).isEqualTo(first.get(0));
        assertThat(command("books", "journals", "mended", "--csv", "--after", 3)
                        .out()
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .startsWith("4-2026-03-31-cost,2026-04-01,7010,0.00,");
    }

    @Test
    void aPeriodCannotBeBookedTwiceUntilItIsReversed() {
        BookClient book = open("overlap");
        List<BookedJournal> posted = book.draft(run("overlap")).stream()
                .map(draft -> book.post(draft.id(), Optional.empty()))
                .toList();
        UUID half = run("overlap", "accounts.opening.date=2025-09-30", "accounts.opening.assets=42382517.40");

        assertThat(attempt("books", "draft", "overlap", half).err())
                .contains("already covers 2025-03-31 to 2026-03-31");
        posted.forEach(journal -> api().post("/api/v1/books/overlap/journals/" + journal.id() + "/reverse", ""));
        command("books", "post", "overlap");
        assertThat(api().post("/api/v1/books/overlap/journals/" + posted.get(0).id() + "/reverse", "")
                        .problem(409))
                .contains("only once");
        assertThat(book.draft(half)).hasSize(3);
    }

    @Test
    void aPeriodMustOpenWhereTheLastOneClosed() {
        BookClient book = open("years");
        book.draft(run("years")).forEach(draft -> book.post(draft.id(), Optional.empty()));
        UUID next = run(
                "years",
                "valuation_date=2027-03-31",
                "accounts.opening.date=2026-03-31",
                "accounts.opening.assets=43940000");

        assertThat(attempt("books", "draft", "years", next).err())
                .contains("The book closed at", "these accounts open at");
        assertThat(book.draft(run(
                        "years",
                        "valuation_date=2027-03-31",
                        "accounts.opening={ date: 2026-03-31, assets: 43940000, set: {} }")))
                .isNotEmpty();
    }

    @Test
    void aWatchTakesActualsInPlaceOfItsEstimatesAndEveryEventFitsItsSchema(@TempDir Path folder) throws IOException {
        String cursor = endOfFeed();
        BookClient book = open("events");
        book.post(book.draft(run("events")).get(0).id(), Optional.empty());
        command("books", "open", "watched", "--currency", "usd");
        WatchClient watches = new WatchClient(book.api());
        UUID watch = watches.start(Examples.load(
                        Examples.singlePayment(folder),
                        "watch={ feed: booked, book: watched, triggers: { funding_level_above: 1 } }"))
                .id();
        api().post(
                        "/api/v1/market-snapshots",
                        "{\"feed\": \"booked\", \"currency\": \"USD\", \"date\": \"2022-01-31\", \"levels\": {\"equity\": 100}}");
        double before = await().atMost(Launched.PATIENCE)
                .until(() -> watches.find(watch).latest(), Objects::nonNull)
                .valuation()
                .assets();

        send("watched", "gift", "2022-01-20", "employer_contributions", "75");

        assertThat(watches.find(watch).latest().valuation().assets()).isCloseTo(before + 75, within(1e-9));
        List<JsonNode> events = api().json("/api/v1/finance-events?cursor=" + cursor)
                .path("items")
                .valueStream()
                .toList();
        String asyncApi = Files.readString(Checkout.file("docs/events/asyncapi.yaml"));
        assertThat(events.stream().map(event -> event.path("type").asText()).distinct())
                .containsExactlyInAnyOrderElementsOf(FinanceEvents.Type.words());
        for (JsonNode event : events) {
            String name = event.path("type").asText().replace("dev.ballast.", "") + ".schema.json";
            assertThat(asyncApi).contains("./" + name);
            assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                            .getSchema(Files.readString(Checkout.file("docs/events/" + name)), InputFormat.JSON)
                            .validate(event))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/other", "/hooks-too", "/hooks/../other", "/hooks/%2e%2e/other", "1/hooks"})
    void aWebhookOutsideTheAllowListIsRefused(String rest) {
        assertThat(api().post(
                                "/api/v1/webhooks",
                                "{\"url\": \"http://127.0.0.1:" + SharedServer.RECEIVER_PORT + rest + "\"}")
                        .problem(422))
                .contains("may not go to");
    }

    @Test
    void aRedirectIsNotFollowedAndAReceiverThatHasGoneIsLeftAlone() throws IOException {
        try (WebhookReceiver receiver = new WebhookReceiver(
                SharedServer.RECEIVER_PORT, call -> call.path().endsWith("moved") ? 307 : 410)) {
            String moved = "/api/v1/webhooks/"
                    + api().post("/api/v1/webhooks", "{\"url\": \"" + HOOKS + "/moved\"}")
                            .id();
            String gone = "/api/v1/webhooks/"
                    + api().post("/api/v1/webhooks", "{\"url\": \"" + HOOKS + "/gone\"}")
                            .id();
            run("none");

            await().atMost(Launched.PATIENCE)
                    .until(() -> api().json(moved + "/deliveries")
                                    .findValuesAsText("outcome")
                                    .contains("307")
                            && !api().json(gone).path("active").asBoolean());
            assertThat(api().json(moved + "/deliveries").findValuesAsText("status"))
                    .containsOnly("pending");
            assertThat(api().get(moved).text()).doesNotContain("whsec_");
            assertThat(api().delete(moved).status()).isEqualTo(204);
            assertThat(receiver.calls()).map(WebhookReceiver.Call::path).containsOnly("/hooks/moved", "/hooks/gone");
        }
    }

    private static String endOfFeed() {
        String cursor = "0";
        JsonNode page;
        do {
            page = api().json("/api/v1/finance-events?limit=3&cursor=" + cursor);
            cursor = page.path("next").asText();
        } while (!page.path("items").isEmpty());
        return cursor;
    }

    @Test
    void anUploadIsTakenAndSaysWhatItDidNotUnderstand() {
        open("uploaded");

        JsonNode received = api().postFile(
                        "/api/v1/books/uploaded/actuals",
                        "actuals.csv",
                        "reference,date,kind,amount,tax\nA,2026-01-31,expenses,10.00,1.00\nB,2026-02-28,expenses,20.00,2.00\n")
                .json();

        assertThat(received.path("added").asInt()).isEqualTo(2);
        assertThat(received.path("warnings").findValuesAsText("code")).containsExactly("unused_column");
    }

    private static BookClient open(String name) {
        command("books", "open", name, "--currency", "GBP");
        return new BookClient(new ApiClient(api().server()), name);
    }

    private static Api.Answer send(String book, String reference, String date, String kind, String amount) {
        return api().post(
                        "/api/v1/books/" + book + "/actuals",
                        "[{\"reference\": \"%s\", \"date\": \"%s\", \"kind\": \"%s\", \"amount\": %s}]"
                                .formatted(reference, date, kind, amount));
    }

    static LoadedStudy study(String book, String... settings) {
        return Examples.load(
                Examples.SPONSOR_ACCOUNTS,
                Stream.concat(
                                Stream.of("simulation={ scenarios: 10, years: 1 }", "accounts.book=" + book),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    private static UUID run(String book, String... settings) {
        ApiClient client = new ApiClient(api().server());
        return client.follow(client.submit(study(book, settings)).id(), Progress.UNSEEN)
                .id();
    }

    private static SponsorAccounts accountsOf(UUID run) {
        return ResultJson.read(new ApiClient(api().server()).awaitResult(run, Progress.UNSEEN))
                .accounts();
    }
}
