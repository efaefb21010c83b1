package dev.ballast.domain.basis;

import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.InflationVolatility;

/** The rates that a basis expects. Salary growth is general, before any salary scale.
 *
 * @param payFollowsPrices whether salary growth moves when expected inflation does
 */
public record Financial(
        Curve beforeRetirement,
        Curve afterRetirement,
        Curve rpi,
        Curve cpi,
        Curve salaryGrowth,
        InflationVolatility volatility,
        boolean payFollowsPrices) {

    /** Caps and floors have no value as options. */
    public Financial(Curve beforeRetirement, Curve afterRetirement, Curve rpi, Curve cpi, Curve salaryGrowth) {
        this(beforeRetirement, afterRetirement, rpi, cpi, salaryGrowth, InflationVolatility.NONE, true);
    }

    public Curve assumed(Increases.Index index) {
        return switch (index) {
            case PRICES, RPI -> rpi;
            case CPI -> cpi;
            case WAGES -> salaryGrowth;
            case NONE -> Curve.flat(0);
        };
    }

    public boolean followsPrices(Increases.Index index) {
        return index != Increases.Index.WAGES || payFollowsPrices;
    }

    public Financial withDiscountMoved(double change) {
        return new Financial(
                beforeRetirement.plus(change),
                afterRetirement.plus(change),
                rpi,
                cpi,
                salaryGrowth,
                volatility,
                payFollowsPrices);
    }

    public Financial withInflationMoved(double change) {
        return new Financial(
                beforeRetirement,
                afterRetirement,
                rpi.plus(change),
                cpi.plus(change),
                salaryGrowth.plus(payFollowsPrices ? change : 0),
                volatility,
                payFollowsPrices);
    }

    public Financial discountedAt(Curve discount) {
        return new Financial(discount, discount, rpi, cpi, salaryGrowth, volatility, payFollowsPrices);
    }

    public Financial withSalaryGrowth(Curve growth) {
        return new Financial(beforeRetirement, afterRetirement, rpi, cpi, growth, volatility, payFollowsPrices);
    }
}
