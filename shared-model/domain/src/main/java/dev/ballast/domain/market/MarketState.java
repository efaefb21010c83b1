package dev.ballast.domain.market;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A whole market on some date: the latest of each part of it. The real curve is the nominal less the inflation curve. */
public record MarketState(
        String currency,
        LocalDate date,
        YieldCurve nominal,
        YieldCurve inflation,
        double credit,
        Map<String, Double> levels) {
    public MarketState {
        levels = Collections.unmodifiableMap(new TreeMap<>(levels));
    }

    /**
     * What the snapshot lacks is held. Given only a nominal curve, it is inflation that is held, and real rates move.
     *
     * @param extrapolation extends a new nominal curve to the longest terms
     */
    public MarketState updatedBy(Snapshot snapshot, UnaryOperator<YieldCurve> extrapolation) {
        Function<String, Optional<YieldCurve>> quoted =
                name -> Optional.ofNullable(snapshot.curves().get(name));
        YieldCurve newNominal = quoted.apply(Snapshot.NOMINAL)
                .map(curve -> nominal.updatedBy(curve))
                .map(extrapolation)
                .orElse(nominal);
        YieldCurve newInflation = quoted.apply(Snapshot.INFLATION)
                .or(() -> quoted.apply(Snapshot.REAL)
                        .map(real -> YieldCurve.of(real.terms(), term -> newNominal.spot(term) - real.spot(term))))
                .map(inflation::updatedBy)
                .orElse(inflation);
        return new MarketState(
                currency,
                snapshot.date(),
                newNominal,
                newInflation,
                snapshot.spreads().getOrDefault(Snapshot.CREDIT, credit),
                Snapshot.overlaid(levels, snapshot.levels()));
    }

    /** With all of its curves, to hold another against. */
    public Snapshot asSnapshot() {
        return new Snapshot(
                currency,
                date,
                Map.of(
                        Snapshot.NOMINAL,
                        nominal,
                        Snapshot.INFLATION,
                        inflation,
                        Snapshot.REAL,
                        YieldCurve.of(nominal.terms(), term -> -realLogPrice(term) / term)),
                Map.of(Snapshot.CREDIT, credit),
                levels);
    }

    public double realLogPrice(double term) {
        return nominal.logPrice(term) - inflation.logPrice(term);
    }

    /** The name of the index that this currency's index-linked bonds follow. */
    public String priceIndex() {
        return priceIndexOf(currency);
    }

    public static String priceIndexOf(String currency) {
        return currency.equals("GBP") ? "rpi" : "cpi";
    }

    public MarketState with(YieldCurve otherNominal, YieldCurve otherInflation, double otherCredit) {
        return new MarketState(currency, date, otherNominal, otherInflation, otherCredit, levels);
    }
}
