package dev.ballast.standalone.cli;

import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Quoting;
import dev.ballast.files.Place;
import dev.ballast.files.market.CurveTerms;
import dev.ballast.files.series.RateUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a command can be told about a curve's rates. Each option is the study's key of the same name. */
final class CurveArguments {
    @Option(
            names = "--rates",
            paramLabel = "KIND",
            description =
                    "Of a plain file: spot (the default), forward, instantaneous_forward, par or discount_factors.")
    private Quoting.@Nullable Kind rates;

    @Option(
            names = "--compounding",
            paramLabel = "HOW",
            description = "Of a plain file: annual (the default), semiannual, quarterly, monthly or continuous.")
    private @Nullable Compounding compounding;

    @Option(
            names = "--coupons",
            paramLabel = "N",
            description = "Of a plain file's par or swap rates: how many are paid a year.")
    private @Nullable Integer coupons;

    @Option(names = "--overrule-file", description = "Lets these options stand where a plain file says otherwise.")
    private boolean overrule;

    boolean isGiven() {
        return rates != null || compounding != null || coupons != null || overrule;
    }

    CurveTerms terms(Optional<RateUnit> unit) {
        return Place.of("--rates")
                .build(() -> CurveTerms.of(
                        Optional.ofNullable(rates),
                        Optional.ofNullable(compounding),
                        Optional.ofNullable(coupons),
                        unit,
                        overrule));
    }
}
