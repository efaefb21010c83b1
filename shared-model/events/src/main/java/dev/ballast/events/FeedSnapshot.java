package dev.ballast.events;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.calibration.ZeroCurves;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.domain.watch.Watching;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Currency;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A snapshot as it is published, on a feed.
 *
 * @param revision tells it from an earlier one with the same figures, so that a correction can be undone. It is usually empty
 * @param confirmed whether its publisher vouches for it, however far the market has moved
 */
public record FeedSnapshot(String feed, Snapshot snapshot, String revision, boolean confirmed) {
    private static final Set<String> KEYS =
            Set.of("feed", "revision", "confirmed", "currency", "date", "curves", "spreads", "levels");
    private static final int MOST_TERMS = 2000;

    public FeedSnapshot(String feed, Snapshot snapshot) {
        this(feed, snapshot, "", false);
    }

    public JsonNode toJson() {
        ObjectNode json = CloudEvents.JSON.<ObjectNode>valueToTree(snapshot).put("feed", feed);
        if (confirmed) {
            json.put("confirmed", true);
        }
        return revision.isEmpty() ? json : json.put("revision", revision);
    }

    /**
     * The feed defaults to the currency's code, and a curve's compounding to continuous.
     *
     * @throws InvalidValueException with the reason, for anything else
     */
    public static FeedSnapshot of(JsonNode json) {
        Require.that(json.isObject(), "A snapshot is a JSON object.", "Give its currency, date and curves.");
        json.fieldNames()
                .forEachRemaining(key -> Require.that(
                        KEYS.contains(key),
                        "It has a key that is not known.",
                        "Use only: " + String.join(", ", new TreeSet<>(KEYS)) + "."));
        Snapshot snapshot = new Snapshot(
                json.path("currency").asText(),
                date(json.path("date").asText()),
                byName(json.path("curves"), FeedSnapshot::curve),
                byName(json.path("spreads"), FeedSnapshot::number),
                byName(json.path("levels"), FeedSnapshot::number));
        String feed = Watching.feedName(feedAsWritten(json));
        Require.that(
                feed.equals(snapshot.currency())
                        || Currency.getAvailableCurrencies().stream()
                                .noneMatch(known -> known.getCurrencyCode().equals(feed)),
                "The feed %s is named after another currency than the snapshot's.",
                "Correct one of them.",
                feed);
        JsonNode confirmed = json.path("confirmed");
        Require.that(
                confirmed.isBoolean() || confirmed.isMissingNode(),
                "Its \"confirmed\" is neither true nor false.",
                "Write it with no quotes.");
        return new FeedSnapshot(feed, snapshot, json.path("revision").asText(), confirmed.booleanValue());
    }

    /** The feed that one was meant for, if it names any, whatever else is wrong with it. */
    public static Optional<String> intendedFeed(JsonNode json) {
        return Optional.of(feedAsWritten(json)).filter(Watching::isFeedName);
    }

    private static String feedAsWritten(JsonNode json) {
        return json.path("feed").asText(json.path("currency").asText());
    }

    private static YieldCurve curve(JsonNode json) {
        JsonNode terms = json.path("terms"), rates = json.path("rates");
        Require.that(
                terms.isArray() && rates.isArray() && terms.size() == rates.size() && terms.size() <= MOST_TERMS,
                "A curve needs lists of terms and rates, of one length and up to %s.",
                "Give both.",
                MOST_TERMS);
        // Checks the terms, before any rate is converted.
        YieldCurve quoted = new YieldCurve(
                terms.valueStream().map(FeedSnapshot::number).toList(),
                rates.valueStream().map(FeedSnapshot::number).toList());
        Require.that(
                quoted.terms().get(terms.size() - 1) <= 200,
                "A curve has a term past 200 years.",
                "Give terms in years.");
        String written = json.path("compounding").asText("continuous");
        Compounding compounding = Stream.of(Compounding.values())
                .filter(known -> known.name().equalsIgnoreCase(written))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        "A curve's compounding is not known.",
                        "Use continuous, annual, semiannual, quarterly, monthly or par."));
        return ZeroCurves.of(
                compounding,
                IntStream.range(0, terms.size())
                        .boxed()
                        .collect(toMap(quoted.terms()::get, quoted.rates()::get, Double::sum, TreeMap::new)));
    }

    private static <T> Map<String, T> byName(JsonNode json, Function<JsonNode, T> value) {
        Require.that(
                json.isObject() || json.isMissingNode(),
                "Curves, spreads and levels are given by name.",
                "Write each as a JSON object.");
        json.fieldNames()
                .forEachRemaining(name -> Require.that(
                        name.matches("[\\p{L}\\p{N}_ -]{1,40}"),
                        "A name has characters that it cannot.",
                        "Use letters, digits and underscores."));
        return json.propertyStream().collect(toMap(Map.Entry::getKey, entry -> value.apply(entry.getValue())));
    }

    private static double number(JsonNode json) {
        Require.that(json.isNumber(), "A term, rate or level is not a number.", "Write it with no quotes.");
        return json.doubleValue();
    }

    private static LocalDate date(String text) {
        try {
            Require.that(text.matches("\\d{4}-\\d\\d-\\d\\d"), "It has no date in the form 2025-10-01.", "Add one.");
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new InvalidValueException("Its date does not exist.", "Correct it.");
        }
    }
}
