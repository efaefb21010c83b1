package dev.ballast.events;

import dev.ballast.domain.exposure.PricedLiability;
import java.util.List;
import java.util.UUID;

/** The liability service's answer to a {@link PriceRequest}. */
public sealed interface PriceReply {
    UUID request();

    record Priced(UUID request, List<PricedLiability> prices) implements PriceReply {}

    /** Asking again would not help. */
    record Failed(UUID request, String cause) implements PriceReply {}
}
