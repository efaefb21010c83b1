package dev.ballast.files.market;

import dev.ballast.domain.Require;
import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Quoting;
import dev.ballast.files.series.RateUnit;
import java.util.Optional;

/**
 * What the user has said of a curve's file, in a study or on the command line.
 *
 * @param compounding for par rates, how often coupons are paid
 * @param usual the compounding where neither the user nor the file says more
 * @param overrule whether these stand where the file says otherwise
 */
public record CurveTerms(
        Optional<Quoting.Kind> kind,
        Optional<Compounding> compounding,
        Optional<Compounding> usual,
        Optional<RateUnit> unit,
        boolean overrule) {
    public static final CurveTerms NONE =
            new CurveTerms(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), false);

    /** From the keys as they are written. Coupons imply par rates, and so does a compounding of {@code par}. */
    public static CurveTerms of(
            Optional<Quoting.Kind> rates,
            Optional<Compounding> compounding,
            Optional<Integer> coupons,
            Optional<RateUnit> unit,
            boolean overrule) {
        boolean saysPar = compounding.equals(Optional.of(Compounding.PAR));
        Optional<Quoting.Kind> kind = saysPar || coupons.isPresent() ? Optional.of(Quoting.Kind.PAR) : rates;
        Require.that(
                rates.isEmpty() || rates.equals(kind),
                "Only par rates have coupons.",
                "Set rates to par, or remove coupons and any compounding of par.");
        coupons.ifPresent(count -> Require.that(
                Compounding.times(count).isPresent(),
                "%s coupons a year are not known.",
                "Give 1, 2, 4 or 12.",
                count));
        return new CurveTerms(
                kind,
                coupons.flatMap(Compounding::times)
                        .or(() -> saysPar ? Optional.of(Compounding.SEMIANNUAL) : compounding),
                Optional.empty(),
                unit,
                overrule);
    }

    /** For terms that several curves share, where a compounding may be meant for only some of them. */
    public CurveTerms shared() {
        return kind.isPresent() ? this : new CurveTerms(kind, Optional.empty(), compounding, unit, overrule);
    }

    /** With the terms of all the files where one file's own say nothing. */
    public CurveTerms over(CurveTerms all) {
        boolean ownKind = kind.isPresent() && !kind.equals(all.kind);
        return new CurveTerms(
                kind.or(all::kind),
                ownKind ? compounding : compounding.or(all::compounding),
                all.usual,
                unit.or(all::unit),
                overrule || all.overrule);
    }
}
