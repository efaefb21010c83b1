package dev.ballast.domain.economy;

import dev.ballast.domain.path.Series;
import java.util.List;
import java.util.Set;

/** A model of prices, wages, yields and asset returns. */
public sealed interface Economy permits Wilkie {
    /** The assets that a fund can hold. */
    List<String> assets();

    /** Every series that the model can generate, the growth of its assets included. */
    Set<Series> provides();

    LongRun longRun();

    /** Where an economy settles. Inflation and wage growth are forces, continuously compounded. */
    record LongRun(double inflation, double wageGrowth, double longYield) {
        /** The rate that discounts contribution rates: Ngwira (2004), below eq. 6.2. */
        public double netOfWages() {
            return longYield - wageGrowth;
        }
    }
}
