package dev.ballast.scenario.engine;

import static dev.ballast.domain.economy.WilkieParameter.BA;
import static dev.ballast.domain.economy.WilkieParameter.BMU;
import static dev.ballast.domain.economy.WilkieParameter.BSD;
import static dev.ballast.domain.economy.WilkieParameter.CA;
import static dev.ballast.domain.economy.WilkieParameter.CD;
import static dev.ballast.domain.economy.WilkieParameter.CMIN;
import static dev.ballast.domain.economy.WilkieParameter.CMU;
import static dev.ballast.domain.economy.WilkieParameter.CSD;
import static dev.ballast.domain.economy.WilkieParameter.CY;
import static dev.ballast.domain.economy.WilkieParameter.DB;
import static dev.ballast.domain.economy.WilkieParameter.DD;
import static dev.ballast.domain.economy.WilkieParameter.DMU;
import static dev.ballast.domain.economy.WilkieParameter.DSD;
import static dev.ballast.domain.economy.WilkieParameter.DW;
import static dev.ballast.domain.economy.WilkieParameter.DY;
import static dev.ballast.domain.economy.WilkieParameter.QA;
import static dev.ballast.domain.economy.WilkieParameter.QA1;
import static dev.ballast.domain.economy.WilkieParameter.QMU2;
import static dev.ballast.domain.economy.WilkieParameter.QR;
import static dev.ballast.domain.economy.WilkieParameter.QSA;
import static dev.ballast.domain.economy.WilkieParameter.QSB;
import static dev.ballast.domain.economy.WilkieParameter.QSC;
import static dev.ballast.domain.economy.WilkieParameter.QSD;
import static dev.ballast.domain.economy.WilkieParameter.QSD1;
import static dev.ballast.domain.economy.WilkieParameter.QSD2;
import static dev.ballast.domain.economy.WilkieParameter.QSM;
import static dev.ballast.domain.economy.WilkieParameter.RA;
import static dev.ballast.domain.economy.WilkieParameter.RBC;
import static dev.ballast.domain.economy.WilkieParameter.RMU;
import static dev.ballast.domain.economy.WilkieParameter.RSD;
import static dev.ballast.domain.economy.WilkieParameter.WA;
import static dev.ballast.domain.economy.WilkieParameter.WA1;
import static dev.ballast.domain.economy.WilkieParameter.WA2;
import static dev.ballast.domain.economy.WilkieParameter.WMU;
import static dev.ballast.domain.economy.WilkieParameter.WSD;
import static dev.ballast.domain.economy.WilkieParameter.WW1;
import static dev.ballast.domain.economy.WilkieParameter.WW2;
import static dev.ballast.domain.economy.WilkieParameter.YA;
import static dev.ballast.domain.economy.WilkieParameter.YMU;
import static dev.ballast.domain.economy.WilkieParameter.YSD;
import static dev.ballast.domain.economy.WilkieParameter.YW;
import static java.util.Objects.requireNonNull;

import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.path.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/**
 * The state of Wilkie (1995) in a range of scenarios, and its step from one year to the next.
 *
 * <p>In the equations a prime marks last year's value, and each {@code xE} is {@code xSD} times a standard normal.
 * Inflation {@code I} and wage growth {@code J} are forces, and yields are decimals a year.
 */
final class WilkieCascade {
    private final Wilkie model;
    private final Shocks shocks;
    private final int size;
    private final Map<Series, double[]> outputs = new HashMap<>();

    private final double[] inflation, lastInflation, prices, priceGrowth, wages, wageDeviation;
    private final double[] dividendYield, yieldDeviation, yieldShock, dividendInflation, dividendCarry, equityGrowth;
    private final double[] consolsYield, consolsInflation, consolsDeviation, consolsShock, bondGrowth;
    private final double[] cashSpread, cashGrowth;
    private final double[] realYield, realDeviation, indexLinkedGrowth;
    private final double[] shock;
    private final DoubleBinaryOperator nextInflation;
    private final Optional<WilkieProperty> property;

    /** Starts from the neutral state, where nothing would move without shocks. */
    WilkieCascade(Wilkie model, Shocks shocks, boolean withProperty) {
        this.model = model;
        this.shocks = shocks;
        size = shocks.scenarios();
        nextInflation = inflationOf(model);
        property = withProperty
                ? Optional.of(new WilkieProperty(model, shocks.apart(Shocks.Purpose.PROPERTY)))
                : Optional.empty();
        wageDeviation = filled(0);
        double meanInflation = model.meanInflation();

        inflation = filled(meanInflation);
        lastInflation = filled(meanInflation);
        priceGrowth = filled(1);
        prices = output(Series.PRICES, 1);
        wages = output(Series.WAGES, 1);

        dividendYield = filled(model.get(YMU) * Math.exp(model.get(YW) * meanInflation));
        yieldDeviation = filled(0);
        yieldShock = filled(0);
        dividendInflation = filled(meanInflation);
        dividendCarry = filled(0);
        equityGrowth = output(Series.growthOf(Wilkie.EQUITY), 1);

        consolsYield = output(Series.LONG_YIELD, Math.max(meanInflation + model.get(CMU), model.get(CMIN)));
        consolsInflation = filled(meanInflation);
        consolsDeviation = filled(0);
        consolsShock = filled(0);
        bondGrowth = output(Series.growthOf(Wilkie.BONDS), 1);

        cashSpread = filled(model.get(BMU));
        cashGrowth = output(Series.growthOf(Wilkie.CASH), 1);

        realYield = output(Series.REAL_YIELD, model.get(RMU));
        realDeviation = filled(0);
        indexLinkedGrowth = output(Series.growthOf(Wilkie.INDEX_LINKED), 1);
        shock = filled(0);
    }

    /** A level as it stands now, or growth over the year just ended. The next step overwrites it. */
    double[] current(Series series) {
        return requireNonNull(outputs.get(series));
    }

    /** The order is part of the model: it fixes which draw drives which equation. */
    void advance() {
        advancePrices();
        advanceWages();
        advanceEquities();
        advanceCash();
        advanceConsols();
        advanceIndexLinked();
        property.ifPresent(own -> own.advance(inflation, output(Series.growthOf(Wilkie.PROPERTY), 1)));
    }

    private void advancePrices() {
        System.arraycopy(inflation, 0, lastInflation, 0, size);
        shocks.draw(1, shock);
        for (int i = 0; i < size; i++) {
            inflation[i] = nextInflation.applyAsDouble(inflation[i], shock[i]);
            priceGrowth[i] = Math.exp(inflation[i]);
            prices[i] *= priceGrowth[i];
        }
    }

    /** {@code I = QMU + QA (I' - QMU) + QE} or one of its variants, from {@code I'} and a standard normal. */
    private static DoubleBinaryOperator inflationOf(Wilkie model) {
        double mean = model.meanInflation(), persistence = model.get(QA), deviation = model.get(QSD);
        double least = model.get(QSA), feedback = model.get(QSB), calm = model.get(QSC), wildest = model.get(QSM);
        double threshold = model.get(QR), normalPersistence = model.get(QA1), normalDeviation = model.get(QSD1);
        double highMean = model.get(QMU2), highDeviation = model.get(QSD2);
        return switch (model.inflation()) {
            case AUTOREGRESSIVE -> (last, draw) -> mean + persistence * (last - mean) + deviation * draw;
            case ARCH ->
                (last, draw) -> mean
                        + persistence * (last - mean)
                        + Math.min(wildest, Math.sqrt(least + feedback * (last - calm) * (last - calm))) * draw;
            case THRESHOLD ->
                (last, draw) -> last > threshold
                        ? highMean + highDeviation * draw
                        : mean + normalPersistence * (last - mean) + normalDeviation * draw;
        };
    }

    /**
     * Wilkie's {@code J = WW1 I + WW2 I' + WMU + WN} with {@code WN = WA WN' + WE}, or Yakoubov's {@code J = WMU + WN} with
     * {@code WN = WA1 WN' + WA2 (I - QMU) + WE}.
     */
    private void advanceWages() {
        boolean own = model.wages() == Wilkie.Wages.WILKIE;
        double thisYear = own ? model.get(WW1) : 0, lastYear = own ? model.get(WW2) : 0, mean = model.get(WMU);
        double persistence = model.get(own ? WA : WA1),
                onSurprise = own ? 0 : model.get(WA2),
                usual = model.meanInflation();
        shocks.draw(model.get(WSD), shock);
        for (int i = 0; i < size; i++) {
            wageDeviation[i] = persistence * wageDeviation[i] + onSurprise * (inflation[i] - usual) + shock[i];
            wages[i] *= Math.exp(thisYear * inflation[i] + lastYear * lastInflation[i] + mean + wageDeviation[i]);
        }
    }

    /**
     * The yield is {@code Y = YMU exp(YW I + YN)}, with {@code YN = YA YN' + YE}. Dividends grow at the force
     * {@code K = DW DM + (1 - DW) I + DMU + DY YE' + DB DE' + DE}, where {@code DM} is smoothed inflation.
     */
    private void advanceEquities() {
        double median = model.get(YMU), onInflation = model.get(YW), persistence = model.get(YA);
        double smoothing = model.get(DD), smoothedShare = model.get(DW), realGrowth = model.get(DMU);
        double onYieldShock = model.get(DY), onOwnShock = model.get(DB);
        shocks.draw(model.get(YSD), yieldShock);
        shocks.draw(model.get(DSD), shock);
        for (int i = 0; i < size; i++) {
            dividendInflation[i] += smoothing * (inflation[i] - dividendInflation[i]);
            double indexed = smoothedShare * dividendInflation[i] + (1 - smoothedShare) * inflation[i];
            double dividendGrowth = Math.exp(indexed + realGrowth + dividendCarry[i] + shock[i]);
            dividendCarry[i] = onYieldShock * yieldShock[i] + onOwnShock * shock[i];

            yieldDeviation[i] = persistence * yieldDeviation[i] + yieldShock[i];
            double next = median * Math.exp(onInflation * inflation[i] + yieldDeviation[i]);
            equityGrowth[i] = dividendGrowth * perpetuityGrowth(dividendYield[i], next);
            dividendYield[i] = next;
        }
    }

    /** Cash earns {@code B' = C' exp(-BD')}, fixed a year ago, and {@code BD = BMU + BA (BD' - BMU) + BE}. */
    private void advanceCash() {
        double mean = model.get(BMU), persistence = model.get(BA);
        shocks.draw(model.get(BSD), shock);
        for (int i = 0; i < size; i++) {
            cashGrowth[i] = 1 + consolsYield[i] * Math.exp(-cashSpread[i]);
            cashSpread[i] = mean + persistence * (cashSpread[i] - mean) + shock[i];
        }
    }

    /** {@code C = max(CM + CMU exp(CN), CMIN)}, with {@code CN = CA CN' + CY YE + CE} and smoothed inflation CM. */
    private void advanceConsols() {
        double smoothing = model.get(CD), median = model.get(CMU), floor = model.get(CMIN);
        double persistence = model.get(CA), onYieldShock = model.get(CY);
        shocks.draw(model.get(CSD), consolsShock);
        for (int i = 0; i < size; i++) {
            consolsInflation[i] += smoothing * (inflation[i] - consolsInflation[i]);
            consolsDeviation[i] = persistence * consolsDeviation[i] + onYieldShock * yieldShock[i] + consolsShock[i];
            double next = Math.max(consolsInflation[i] + median * Math.exp(consolsDeviation[i]), floor);
            bondGrowth[i] = perpetuityGrowth(consolsYield[i], next);
            consolsYield[i] = next;
        }
    }

    /** {@code R = RMU exp(RN)}, with {@code RN = RA RN' + RBC CE + RE}. */
    private void advanceIndexLinked() {
        double median = model.get(RMU), persistence = model.get(RA), onConsolsShock = model.get(RBC);
        shocks.draw(model.get(RSD), shock);
        for (int i = 0; i < size; i++) {
            realDeviation[i] = persistence * realDeviation[i] + onConsolsShock * consolsShock[i] + shock[i];
            double next = median * Math.exp(realDeviation[i]);
            indexLinkedGrowth[i] = priceGrowth[i] * perpetuityGrowth(realYield[i], next);
            realYield[i] = next;
        }
    }

    /** {@code Y' (1 + 1 / Y)}: a year's coupon and the closing price of an undated security, over its opening price. */
    static double perpetuityGrowth(double openingYield, double closingYield) {
        return openingYield * (1 + 1 / closingYield);
    }

    private double[] output(Series series, double start) {
        return outputs.computeIfAbsent(series, unused -> filled(start));
    }

    private double[] filled(double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }
}
