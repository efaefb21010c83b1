package dev.ballast.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PastInflation;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.YieldCurve;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriceRequestTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 150, 4000})
    void aWatchsWholeHistoryIsAskedForInOrderAndInEventsThatFit(int terms) {
        YieldCurve curve = YieldCurve.of(
                IntStream.rangeClosed(1, terms).mapToObj(term -> term / 20.0).toList(), term -> 0.04);
        List<MarketDay> days = IntStream.range(0, 1461)
                .mapToObj(day -> new MarketDay(
                        new MarketState("GBP", LocalDate.ofEpochDay(day), curve, curve, 0, Map.of()),
                        PastInflation.NONE))
                .toList();
        List<Double> byTerm = Collections.nCopies(300, 1.0);
        PricedLiability price = new PricedLiability(new Ladder(byTerm, byTerm), 1, 1, 1);

        List<PriceRequest> requests = PriceRequest.covering(ContentHash.of(new byte[0]), days);

        assertThat(requests.stream().flatMap(request -> request.days().stream()))
                .containsExactlyElementsOf(days);
        assertThat(requests).extracting(PriceRequest::id).doesNotHaveDuplicates();
        PriceRequest full = requests.get(0);
        assertThat(Events.PRICE_REQUESTS.encode(full).length).isLessThan(1_000_000);
        assertThat(Events.PRICES.encode(new PriceReply.Priced(
                                full.id(), Collections.nCopies(full.days().size(), price)))
                        .length)
                .isLessThan(1_000_000);
    }
}
