package dev.ballast.events;

import dev.ballast.events.v1.Wire;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Numbers by name, as a list, since a protobuf map does not keep their order. */
final class Amounts {
    private Amounts() {}

    /** The keys are users' names, or constants of an enum. */
    static List<Wire.Amount> toWire(Map<?, Double> amounts) {
        return amounts.entrySet().stream()
                .map(amount -> Wire.Amount.newBuilder()
                        .setName(amount.getKey().toString())
                        .setValue(amount.getValue())
                        .build())
                .toList();
    }

    static <K> Map<K, Double> fromWire(List<Wire.Amount> wire, Function<String, K> key) {
        Map<K, Double> amounts = new LinkedHashMap<>();
        wire.forEach(amount -> amounts.put(key.apply(amount.getName()), amount.getValue()));
        return amounts;
    }
}
