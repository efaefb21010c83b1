package dev.ballast.files.study;

import dev.ballast.domain.economy.Economy;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.Map;

/** The study's {@code economy}. */
final class EconomyFormat {
    private EconomyFormat() {}

    static Shape<Economy> shape(StudyContext context) {
        RecordedEconomyFormat recorded = new RecordedEconomyFormat(context);
        return Shapes.tagged(
                "model",
                Map.of(
                        "wilkie",
                        WilkieFormat.SHAPE,
                        "smith_southall",
                        SmithSouthallFormat.SHAPE,
                        "normal",
                        JointReturnsFormat.shape(context, false),
                        "lognormal",
                        JointReturnsFormat.shape(context, true),
                        "geometric_brownian",
                        PaperEconomiesFormat.geometricBrownian(),
                        "vasicek",
                        PaperEconomiesFormat.vasicek(context.simulation()),
                        "duration",
                        PaperEconomiesFormat.duration(),
                        "market",
                        new MarketFormat(context).shape(),
                        "history",
                        recorded.history(),
                        "imported",
                        recorded.imported()));
    }
}
