package dev.ballast.domain.economy;

/**
 * The parameters of Wilkie (1995), under the names that the literature gives them.
 *
 * <p>The values for prices, dividends and consols are the commonly quoted 1995 set. Those for wages, cash and
 * index-linked bonds are assumed: they give Ngwira's (2004) figures, but were not checked against Wilkie's paper.
 */
public enum WilkieParameter {
    QMU(0.047, Role.MEAN, "Mean force of price inflation"),
    QA(0.58, Role.PERSISTENCE, "Persistence of inflation"),
    QSD(0.0425, Role.VOLATILITY, "Volatility of inflation"),

    WW1(0.69, Role.LOADING, "Effect of this year's inflation on wages"),
    WW2(0.31, Role.LOADING, "Effect of last year's inflation on wages"),
    WMU(0.016, Role.MEAN, "Mean force of wage growth beyond inflation"),
    WSD(0.0244, Role.VOLATILITY, "Volatility of wage growth"),

    YW(1.8, Role.LOADING, "Effect of inflation on the log dividend yield"),
    YA(0.55, Role.PERSISTENCE, "Persistence of the log dividend yield"),
    YMU(0.0375, Role.YIELD, "Median dividend yield without inflation"),
    YSD(0.155, Role.VOLATILITY, "Volatility of the log dividend yield"),

    DW(0.58, Role.LOADING, "Share of smoothed inflation in dividend growth"),
    DD(0.13, Role.SMOOTHING, "Weight of this year's inflation in the dividends' smoothing"),
    DMU(0.016, Role.MEAN, "Mean force of real dividend growth"),
    DY(-0.175, Role.LOADING, "Effect of last year's yield shock on dividends"),
    DB(0.57, Role.LOADING, "Effect of last year's dividend shock on dividends"),
    DSD(0.07, Role.VOLATILITY, "Volatility of dividend growth"),

    CD(0.045, Role.SMOOTHING, "Weight of this year's inflation in the consols' smoothing"),
    CMU(0.0305, Role.YIELD, "Median real part of the consols yield"),
    CA(0.9, Role.PERSISTENCE, "Persistence of the log real part"),
    CY(0.34, Role.LOADING, "Effect of the dividend yield shock on consols"),
    CSD(0.185, Role.VOLATILITY, "Volatility of the log real part"),
    CMIN(0.005, Role.YIELD, "Floor under the consols yield"),

    BMU(0.23, Role.LOADING, "Mean log ratio of the consols yield to the cash rate"),
    BA(0.74, Role.PERSISTENCE, "Persistence of that log ratio"),
    BSD(0.18, Role.VOLATILITY, "Volatility of that log ratio"),

    RMU(0.04, Role.YIELD, "Median real yield on index-linked bonds"),
    RA(0.55, Role.PERSISTENCE, "Persistence of the log real yield"),
    RBC(0.22, Role.LOADING, "Effect of the consols shock on the real yield"),
    RSD(0.05, Role.VOLATILITY, "Volatility of the log real yield");

    /** What a parameter does in its equation, which settles the values that it can take. */
    public enum Role {
        MEAN,
        PERSISTENCE,
        VOLATILITY,
        LOADING,
        SMOOTHING,
        YIELD
    }

    private final double standard;
    private final Role role;
    private final String meaning;

    WilkieParameter(double standard, Role role, String meaning) {
        this.standard = standard;
        this.role = role;
        this.meaning = meaning;
    }

    public double standard() {
        return standard;
    }

    public Role role() {
        return role;
    }

    public String meaning() {
        return meaning;
    }
}
