package dev.ballast.fund.engine;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.path.Series;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the sponsor expects to pay, as a rate of a tile's base. */
record NormalContribution(@Nullable Double shareOfPayroll) {
    boolean changesIn(Tile tile, int year) {
        return year == 0 || !isLevel(tile);
    }

    void fill(Tile tile, int year, double[] normal) {
        double share = requireNonNullElse(shareOfPayroll, 1.0);
        if (isLevel(tile)) {
            Arrays.fill(normal, share);
            return;
        }
        double[] money = tile.column(shareOfPayroll == null ? Series.NORMAL_COST : Series.PAYROLL)[year];
        double[] perBase = tile.perBase(year);
        for (int i = 0; i < normal.length; i++) {
            normal[i] = share * money[i] * perBase[i];
        }
    }

    private boolean isLevel(Tile tile) {
        return shareOfPayroll != null && (shareOfPayroll == 0 || tile.isBasedOnPayroll());
    }
}
