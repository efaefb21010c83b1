package dev.ballast.marketrisk.watch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Checkpoint;
import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.marketrisk.watch.RollForward.Step;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The valuations of a scheme that a watch has followed, one after another. Each values the days from its own date until the next
 * takes over, starting from its own members and its own portfolio.
 */
public final class Succession {
    /** One valuation, and what prices its scheme. */
    public record Leg(RollForward roll, LiabilityPricer pricer) {}

    private final NavigableMap<LocalDate, Leg> legs = new TreeMap<>();

    public Succession(List<Leg> valuations) {
        valuations.forEach(leg -> legs.put(leg.roll().firstDate(), leg));
    }

    public LocalDate firstDate() {
        return legs.firstKey();
    }

    public LocalDate lastDate() {
        return legs.lastEntry().getValue().roll().lastDate();
    }

    /** There is a gap if one valuation ran out before the date of the next. */
    public boolean covers(LocalDate day) {
        return !day.isBefore(firstDate()) && !day.isAfter(on(day).roll().lastDate());
    }

    /** The first day whose valuation some actuals can change, given that it was made without them. */
    public Optional<LocalDate> firstChangedBy(Collection<Actual> news) {
        // A leg is rolled as far as the first day of the next, and no further.
        return legs.entrySet().stream()
                .flatMap(leg -> leg
                        .getValue()
                        .roll()
                        .firstChangedBy(news)
                        .filter(day -> !day.isAfter(requireNonNullElse(legs.higherKey(leg.getKey()), LocalDate.MAX)))
                        .stream())
                .findFirst();
    }

    /** Values some snapshots that it covers, oldest first, after the point before them if there is one. */
    public List<Step> value(Optional<Step> before, List<Snapshot> snapshots) {
        List<Step> steps = new ArrayList<>();
        snapshots.stream()
                .collect(groupingBy(snapshot -> on(snapshot.date()), LinkedHashMap::new, Collectors.toList()))
                .forEach((leg, days) -> steps.addAll(
                        value(leg, steps.isEmpty() ? before : Optional.of(steps.get(steps.size() - 1)), days)));
        return steps;
    }

    public Study rerun(Checkpoint at) {
        return on(at.market().date()).roll().rerun(at);
    }

    private List<Step> value(Leg leg, Optional<Step> before, List<Snapshot> snapshots) {
        if (before.isPresent() && on(before.get().valuation().date()).equals(leg)) {
            return leg.roll().value(before.get().checkpoint(), snapshots, leg.pricer());
        }
        Checkpoint opening = leg.roll().opening(leg.pricer());
        List<Step> steps = new ArrayList<>(leg.roll().value(opening, snapshots, leg.pricer()));
        before.ifPresent(last -> steps.set(0, joined(last, opening.market(), steps.get(0))));
        return steps;
    }

    /**
     * A new valuation's first point, with the whole change since the old one's last. The old one is rolled to the new one's own
     * market, if it reaches that far, and whatever is then left of the change is what the new valuation found.
     */
    private Step joined(Step last, MarketState join, Step first) {
        Leg old = on(last.valuation().date());
        DatedValuation.Movement explained = first.valuation().movement();
        if (!join.date().isAfter(old.roll().lastDate())) {
            Step bridge = old.roll()
                    .value(last.checkpoint(), List.of(join.asSnapshot()), old.pricer())
                    .get(0);
            explained = explained.plus(bridge.valuation().movement());
        }
        double found = first.valuation().surplus() - last.valuation().surplus() - explained.total();
        return new Step(
                first.valuation().with(explained.plus(DatedValuation.Movement.ofValued(found))), first.checkpoint());
    }

    private Leg on(LocalDate day) {
        return requireNonNull(legs.floorEntry(day)).getValue();
    }
}
