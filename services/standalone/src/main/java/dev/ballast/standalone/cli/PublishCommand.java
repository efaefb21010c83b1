package dev.ballast.standalone.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.market.Snapshot;
import dev.ballast.events.FeedSnapshot;
import dev.ballast.files.FileSource;
import dev.ballast.files.Notes;
import dev.ballast.files.Problems;
import dev.ballast.files.market.CurveTerms;
import dev.ballast.files.market.MarketFiles;
import dev.ballast.files.market.Quotes;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.table.DateOrder;
import dev.ballast.gateway.watches.Receipt;
import dev.ballast.gateway.watches.Watch;
import dev.ballast.solvers.StandardSolvers;
import dev.ballast.standalone.CommandFailedException;
import dev.ballast.standalone.client.WatchClient;
import dev.ballast.standalone.summary.WatchReport;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ballast market publish}. */
@Command(
        name = "publish",
        description = "Publishes the snapshots in market data files. Files for the same date make one snapshot.")
final class PublishCommand extends ServerCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "As their publishers issue them, or plain tables.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--date",
            paramLabel = "D",
            description = "The date of a file that has none, and the only one to take from those that have.")
    private @Nullable LocalDate date;

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "Likewise. Default for a plain file: that of the server's watches.")
    private @Nullable String currency;

    @Option(names = "--feed", paramLabel = "NAME", description = "Default: the currency's code.")
    private @Nullable String feed;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "Of a plain file's rates: decimal, percent or basis_points.")
    private @Nullable RateUnit unit;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "Where no date in a plain file settles it: day_first or month_first.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--revision",
            paramLabel = "WORD",
            description = "Any new word puts back figures that were published once and have since been corrected.")
    private String revision = "";

    @Option(
            names = "--confirm",
            paramLabel = "D",
            description = "A date on which the market really did move past the limits. May be repeated.")
    private List<LocalDate> confirmed = new ArrayList<>();

    @Mixin
    private final CurveArguments quoting = new CurveArguments();

    @Mixin
    private final TableArguments table = new TableArguments();

    @Mixin
    private final Strictness strictness = new Strictness();

    @Override
    void execute() {
        WatchClient client = new WatchClient(server());
        Notes notes = new Notes();
        CurveTerms terms = quoting.terms(Optional.ofNullable(unit));
        MarketFiles read = new MarketFiles(
                new MarketFiles.Options(files.size() > 1 ? terms.shared() : terms, Optional.ofNullable(dateOrder)),
                new StandardSolvers(),
                notes);
        MarketFiles.Choice choice = new MarketFiles.Choice(table.sheet(), table.options(), CurveTerms.NONE);
        List<Quotes> found = Problems.readAll(files, file -> read.add(file, FileSource.named(file), choice)).stream()
                .flatMap(List::stream)
                .toList();
        Optional<String> code = Optional.ofNullable(currency)
                .map(text -> text.toUpperCase(Locale.ROOT))
                .or(() -> impliedCurrency(found, client));
        List<FeedSnapshot> snapshots = read.snapshots(code, Optional.ofNullable(date)).stream()
                .filter(snapshot -> date == null || snapshot.date().equals(date))
                .map(snapshot -> new FeedSnapshot(
                        requireNonNullElse(feed, snapshot.currency()),
                        snapshot,
                        revision,
                        confirmed.contains(snapshot.date())))
                .toList();
        if (snapshots.isEmpty()) {
            throw CommandFailedException.badInput(
                    "These files hold no snapshot for that date and currency. \"ballast inspect\" says what they hold.");
        }
        Map<String, Snapshot> latest = new TreeMap<>();
        snapshots.forEach(
                sent -> sent.snapshot().curves().keySet().forEach(curve -> latest.put(curve, sent.snapshot())));
        latest.forEach((curve, snapshot) -> read.describe(snapshot, curve));
        strictness.report(notes, err());
        List<Receipt> receipts = client.publish(snapshots);
        client.all().stream()
                .filter(watch -> watch.isLive()
                        && snapshots.stream().anyMatch(sent -> sent.feed().equals(watch.feed())))
                .forEach(watch -> err().print(WatchReport.notice(watch)));
        report(receipts);
    }

    /** For a plain file: the one currency of the other files, or else of the feeds that are being watched. */
    private static Optional<String> impliedCurrency(List<Quotes> found, WatchClient client) {
        if (found.stream()
                .noneMatch(
                        series -> series.currency().isEmpty() && !series.part().isEmpty())) {
            return Optional.empty();
        }
        Set<String> stated = found.stream()
                .map(Quotes::currency)
                .filter(code -> !code.isEmpty())
                .collect(toSet());
        Set<String> codes = stated.isEmpty()
                ? client.all().stream().filter(Watch::isLive).map(Watch::feed).collect(toSet())
                : stated;
        return codes.stream().findFirst().filter(code -> codes.size() == 1 && code.matches("[A-Z]{3}"));
    }

    private void report(List<Receipt> receipts) {
        Map<Receipt.Status, Long> counts =
                receipts.stream().collect(groupingBy(Receipt::status, Collectors.counting()));
        String feeds = receipts.stream()
                .map(Receipt::feed)
                .filter(Objects::nonNull)
                .distinct()
                .collect(joining(", "));
        out().printf(
                        Locale.ROOT,
                        "%,d accepted, %,d already known and %,d set aside, on %s.%n",
                        counts.getOrDefault(Receipt.Status.CURRENT, 0L),
                        counts.getOrDefault(Receipt.Status.DUPLICATE, 0L),
                        counts.getOrDefault(Receipt.Status.SET_ASIDE, 0L),
                        feeds);
        receipts.stream()
                .filter(receipt -> receipt.status() == Receipt.Status.DUPLICATE && receipt.reason() != null)
                .limit(20)
                .forEach(receipt -> err().println(receipt.date() + ": " + receipt.reason()));
        String reasons = receipts.stream()
                .filter(receipt -> receipt.status() == Receipt.Status.SET_ASIDE)
                .limit(20)
                .map(receipt -> "Set aside" + (receipt.date() == null ? "" : " for " + receipt.date()) + ": "
                        + receipt.reason())
                .collect(joining("\n"));
        if (!reasons.isEmpty()) {
            throw CommandFailedException.badInput(reasons);
        }
    }
}
