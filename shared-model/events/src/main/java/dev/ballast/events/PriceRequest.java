package dev.ballast.events;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.exposure.MarketDay;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** Asks for a study's liability on some days. The levels of a day's market are not sent, since no liability depends on them. */
public record PriceRequest(UUID id, ContentHash study, List<MarketDay> days) {
    /** These keep a request, and its reply, to about half of the largest event. */
    private static final int MOST_TERMS = 32_000, MOST_DAYS = 100;

    public PriceRequest {
        days = List.copyOf(days);
    }

    /** As many requests as the days need, in their order. */
    public static List<PriceRequest> covering(ContentHash study, List<MarketDay> days) {
        int terms = days.stream()
                .map(MarketDay::market)
                .mapToInt(market -> market.nominal().terms().size()
                        + market.inflation().terms().size())
                .max()
                .orElse(1);
        int atOnce = Math.max(1, Math.min(MOST_DAYS, MOST_TERMS / terms));
        return IntStream.iterate(0, from -> from < days.size(), from -> from + atOnce)
                .mapToObj(from -> new PriceRequest(
                        UUID.randomUUID(), study, days.subList(from, Math.min(days.size(), from + atOnce))))
                .toList();
    }
}
