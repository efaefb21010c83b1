package dev.ballast.system.platform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Ways in which events go astray. */
final class Mishandling {
    private Mishandling() {}

    /** Repeats a third of the events, and lets each go in a random later round. */
    static <T> UnaryOperator<List<T>> duplicatedAndReordered() {
        Random random = new Random(1);
        List<T> held = new ArrayList<>();
        return events -> {
            held.addAll(events);
            events.stream().filter(event -> random.nextInt(3) == 0).forEach(held::add);
            Collections.shuffle(held, random);
            List<T> leaving = held.subList(0, (held.size() + random.nextInt(3)) / 3);
            List<T> delivered = List.copyOf(leaving);
            leaving.clear();
            return delivered;
        };
    }

    static <T> UnaryOperator<List<T>> losing(Predicate<T> lost) {
        return events -> events.stream().filter(lost.negate()).toList();
    }
}
