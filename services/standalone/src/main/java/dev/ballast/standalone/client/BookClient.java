package dev.ballast.standalone.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.books.FundAccount;
import dev.ballast.gateway.books.Book;
import dev.ballast.gateway.books.BookedJournal;
import dev.ballast.gateway.books.Books;
import dev.ballast.report.export.Download;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** One of the gateway's books. */
public record BookClient(ApiClient api, String name) {

    public Book open(String currency) {
        return api.post("books", Map.of("name", name, "currency", currency), new TypeReference<>() {});
    }

    public Book describe() {
        return api.get(path(""), new TypeReference<>() {});
    }

    public Books.Received send(Actuals actuals) {
        List<Map<String, String>> rows =
                actuals.all().stream().map(BookClient::row).toList();
        return api.post(path("/actuals"), rows, new TypeReference<>() {});
    }

    public FundAccount account(LocalDate from, LocalDate to) {
        return api.get(path("/fund-account?from=" + from + "&to=" + to), new TypeReference<>() {});
    }

    public List<BookedJournal> draft(UUID run) {
        return api.post(path("/journals"), Map.of("run", run), new TypeReference<>() {});
    }

    /** The posted ones in order, and then the drafts. */
    public List<BookedJournal> journals() {
        List<BookedJournal> all = api.everyPage(path("/journals"), new TypeReference<>() {});
        Collections.reverse(all);
        all.sort(Comparator.comparing(BookedJournal::number, Comparator.nullsLast(Comparator.naturalOrder())));
        return all;
    }

    public BookedJournal post(UUID journal, Optional<LocalDate> date) {
        return api.post(
                path("/journals/" + journal + "/post"),
                date.map(day -> Map.of("date", day.toString())).orElse(Map.of()),
                new TypeReference<>() {});
    }

    public String csv(int after) {
        return new String(api.fetch(path("/journals/" + Download.JOURNAL_NAME + "?after=" + after)), UTF_8);
    }

    public Book close(LocalDate through) {
        return api.post(path("/close"), Map.of("through", through.toString()), new TypeReference<>() {});
    }

    private String path(String rest) {
        return "books/" + URLEncoder.encode(name, UTF_8) + rest;
    }

    private static Map<String, String> row(Actual actual) {
        Map<String, String> row = new HashMap<>(Map.of(
                "reference",
                actual.reference(),
                "date",
                actual.date().toString(),
                "kind",
                actual.kind().key(),
                "amount",
                actual.amount().toPlainString()));
        Optional.ofNullable(actual.asset()).ifPresent(asset -> row.put("asset", asset));
        return row;
    }
}
