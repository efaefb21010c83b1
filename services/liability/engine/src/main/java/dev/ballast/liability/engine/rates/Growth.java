package dev.ballast.liability.engine.rates;

/**
 * A year's growth factor in each scenario: {@code margin + multiple * market[i]}. Every curve of a basis shares the market's row.
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never written again.
record Growth(double margin, double multiple, double[] market) {

    /** The basis's {@code 1 + rate}, in proportion to a move. */
    static Growth inProportion(double rate, double[] move) {
        return new Growth(0, 1 + rate, move);
    }

    /** The market's factor, with the margin that the basis has over the factor that it was set against. */
    static Growth atMargin(double rate, double setAgainst, double[] market) {
        return new Growth(1 + rate - setAgainst, 1, market);
    }

    double in(int scenario) {
        return margin + ofMarket(scenario);
    }

    /** The part that moves with the market. */
    double ofMarket(int scenario) {
        return multiple * market[scenario];
    }
}
