package dev.ballast.files.study;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Quoting;
import dev.ballast.files.market.CurveTerms;
import dev.ballast.files.series.Overruling;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shapes;
import java.util.List;
import java.util.stream.Stream;

/** The keys that say what a curve's numbers are, for a scheme's curve and for a snapshot's files alike. */
final class CurveKeys {
    static final Key<Boolean> OVERRULE = Key.optional(
                    Overruling.KEY, Shapes.FLAG, "Lets these keys stand where the file says otherwise.")
            .orElse(false);
    static final Key<Compounding> COMPOUNDING = Key.optional(
            "compounding",
            Shapes.choice(Compounding.class),
            "Of the rates, if the file does not say. Annual by default.");

    private static final Key<Quoting.Kind> RATES = Key.optional(
            "rates",
            Shapes.choice(Quoting.Kind.class),
            "What the numbers are, if the file does not say. A forward rate is for the year that ends at its term.");
    private static final Key<Integer> COUPONS = Key.optional(
            "coupons",
            NumberShapes.whole(1, 12),
            "For par or swap rates, how many coupons are paid a year: 1, 2, 4 or 12.");

    private CurveKeys() {}

    static List<Key<?>> and(Key<?>... more) {
        return Stream.concat(
                        Stream.<Key<?>>of(RATES, COMPOUNDING, COUPONS, RatesFormat.UNIT, OVERRULE), Stream.of(more))
                .toList();
    }

    static CurveTerms read(Fields fields) {
        return CurveTerms.of(
                fields.find(RATES),
                fields.find(COMPOUNDING),
                fields.find(COUPONS),
                fields.find(RatesFormat.UNIT),
                fields.get(OVERRULE));
    }
}
