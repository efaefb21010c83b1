package dev.ballast.fund.engine.contributions;

import dev.ballast.domain.path.Series;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;

/** Level payments that clear a deficit. Those made at the end of each year carry a year's interest, so that they still clear it on time. */
public record Instalments(boolean inArrears) {
    /** The contribution rate that clears a deficit of 1 over some years. */
    public double[] over(int term, Tile tile, int year) {
        return whenPaid(tile.spreadFactor(term, year), tile, year);
    }

    public double[] overWorkingLives(Tile tile, int year) {
        return whenPaid(tile.workingLifeFactor(year), tile, year);
    }

    /** Takes what would be due at the start of the year. */
    public double[] whenPaid(double[] due, Tile tile, int year) {
        if (!inArrears) {
            return due;
        }
        double[] rate = tile.column(Series.VALUATION_RATE)[year], paid = new double[due.length];
        Arrays.setAll(paid, i -> due[i] * (1 + rate[i]));
        return paid;
    }
}
