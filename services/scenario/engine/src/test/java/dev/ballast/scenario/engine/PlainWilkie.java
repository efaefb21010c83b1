package dev.ballast.scenario.engine;

import dev.ballast.domain.economy.Wilkie;
import dev.ballast.domain.path.Series;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** Wilkie (1995) for one scenario, in the paper's letters and with its standard values written out. */
final class PlainWilkie {
    private double i = .047, dm = .047, cm = .047, bd = .23, yn, cn, rn, ye, de;
    private double y = .0375 * Math.exp(1.8 * .047), c = .047 + .0305, r = .04;
    private double q = 1, w = 1;

    /** Takes the draws for prices, wages, yield, dividends, cash, consols and index-linked, in that order. */
    Map<Series, Double> step(DoubleSupplier normal) {
        double lastI = i, lastY = y, lastC = c, lastR = r, lastYe = ye, lastDe = de, lastB = c * Math.exp(-bd);

        i = .047 + .58 * (lastI - .047) + .0425 * normal.getAsDouble();
        q *= Math.exp(i);
        w *= Math.exp(.69 * i + .31 * lastI + .016 + .0244 * normal.getAsDouble());
        ye = .155 * normal.getAsDouble();
        yn = .55 * yn + ye;
        y = .0375 * Math.exp(1.8 * i + yn);
        de = .07 * normal.getAsDouble();
        dm = .13 * i + .87 * dm;
        double k = .58 * dm + .42 * i + .016 - .175 * lastYe + .57 * lastDe + de;
        bd = .23 + .74 * (bd - .23) + .18 * normal.getAsDouble();
        double ce = .185 * normal.getAsDouble();
        cm = .045 * i + .955 * cm;
        cn = .9 * cn + .34 * ye + ce;
        c = Math.max(cm + .0305 * Math.exp(cn), .005);
        rn = .55 * rn + .22 * ce + .05 * normal.getAsDouble();
        r = .04 * Math.exp(rn);

        return Map.of(
                Series.PRICES,
                q,
                Series.WAGES,
                w,
                Series.LONG_YIELD,
                c,
                Series.REAL_YIELD,
                r,
                Series.growthOf(Wilkie.EQUITY),
                Math.exp(k) * lastY * (1 + 1 / y),
                Series.growthOf(Wilkie.BONDS),
                lastC * (1 + 1 / c),
                Series.growthOf(Wilkie.CASH),
                1 + lastB,
                Series.growthOf(Wilkie.INDEX_LINKED),
                Math.exp(i) * lastR * (1 + 1 / r));
    }
}
