package dev.ballast.files.mortality;

import dev.ballast.domain.Require;
import dev.ballast.files.series.RateUnit;
import java.util.Optional;

/**
 * What the user has said about a life table.
 *
 * @param wanted words from its name
 * @param isMortality whether it is mortality, whatever the file calls it
 */
public record RateReading(
        String wanted,
        Optional<RateUnit> unit,
        Optional<RateKind> kind,
        Optional<RatesCover> cover,
        SelectAges select,
        boolean isMortality) {
    public static final RateReading UNSTATED = of("", SelectAges.UNUSED);

    public RateReading {
        Require.that(
                !(kind.equals(Optional.of(RateKind.STEP)) && cover.equals(Optional.of(RatesCover.ONE_YEAR))),
                "The kind is step, but the rates are said to cover one year.",
                "Leave one of the two out.");
    }

    public static RateReading of(String wanted, SelectAges select) {
        return new RateReading(wanted, Optional.empty(), Optional.empty(), Optional.empty(), select, false);
    }

    /** With the file's own unit, unless the user has given one. */
    RateReading orIn(Optional<RateUnit> own) {
        return new RateReading(wanted, unit.or(() -> own), kind, cover, select, isMortality);
    }

    Optional<LifeFunction> function() {
        return kind.map(stated -> switch (stated) {
            case QX, STEP -> LifeFunction.QX;
            case PX -> LifeFunction.PX;
            case MX -> LifeFunction.MX;
            case LX -> LifeFunction.LX;
        });
    }

    Optional<RatesCover> statedCover() {
        return cover.or(() -> kind.filter(RateKind.STEP::equals).map(step -> RatesCover.WHOLE_STEP));
    }
}
