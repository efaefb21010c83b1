package dev.ballast.fund.engine.contributions;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.path.Series;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the sponsor expects to pay, as a rate of a tile's base. */
public record NormalContribution(@Nullable Double shareOfPayroll, Instalments instalments) {
    public NormalContribution(FundPolicy policy) {
        this(policy.contributions().normalRate(), new Instalments(policy.paysInArrears()));
    }

    public boolean changesIn(Tile tile, int year) {
        return year == 0 || !isLevel(tile);
    }

    public void fill(Tile tile, int year, double[] normal) {
        double share = requireNonNullElse(shareOfPayroll, 1.0);
        if (isLevel(tile)) {
            Arrays.fill(normal, share);
            return;
        }
        double[] money = shareOfPayroll == null
                ? instalments.whenPaid(tile.column(Series.NORMAL_COST)[year], tile, year)
                : tile.column(Series.PAYROLL)[year];
        double[] perBase = tile.perBase(year);
        for (int i = 0; i < normal.length; i++) {
            normal[i] = share * money[i] * perBase[i];
        }
    }

    private boolean isLevel(Tile tile) {
        return shareOfPayroll != null && (shareOfPayroll == 0 || tile.isBasedOnPayroll());
    }
}
