package dev.ballast.scenario.engine;

import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.economy.WilkieParameter;
import java.util.Arrays;

/**
 * Wilkie's property model. The log yield is {@code ZN = ZA ZN' + ZE} about {@code ln ZMU}, and income grows at the force
 * {@code EM + EMU + EBZ ZE + EE}, where {@code EM} is smoothed inflation.
 */
final class WilkieProperty {
    private final Wilkie model;
    private final Shocks shocks;
    private final double[] deviation, smoothedInflation, yieldShock, incomeShock;

    WilkieProperty(Wilkie model, Shocks shocks) {
        this.model = model;
        this.shocks = shocks;
        deviation = new double[shocks.scenarios()];
        smoothedInflation = new double[shocks.scenarios()];
        yieldShock = new double[shocks.scenarios()];
        incomeShock = new double[shocks.scenarios()];
        Arrays.fill(smoothedInflation, model.meanInflation());
    }

    /** Takes the year's force of inflation, and writes its growth. */
    void advance(double[] inflation, double[] growth) {
        double median = model.get(WilkieParameter.ZMU),
                persistence = model.get(WilkieParameter.ZA),
                smoothing = model.get(WilkieParameter.ED);
        double realGrowth = model.get(WilkieParameter.EMU), onYieldShock = model.get(WilkieParameter.EBZ);
        shocks.draw(model.get(WilkieParameter.ZSD), yieldShock);
        shocks.draw(model.get(WilkieParameter.ESD), incomeShock);
        for (int i = 0; i < growth.length; i++) {
            double opening = median * Math.exp(deviation[i]);
            deviation[i] = persistence * deviation[i] + yieldShock[i];
            smoothedInflation[i] += smoothing * (inflation[i] - smoothedInflation[i]);
            growth[i] = Math.exp(smoothedInflation[i] + realGrowth + onYieldShock * yieldShock[i] + incomeShock[i])
                    * WilkieCascade.perpetuityGrowth(opening, median * Math.exp(deviation[i]));
        }
    }
}
