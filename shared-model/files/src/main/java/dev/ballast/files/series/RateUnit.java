package dev.ballast.files.series;

import dev.ballast.files.table.Column;
import dev.ballast.files.table.Row;
import java.math.BigDecimal;
import java.util.Optional;

/** How a file writes rates that have no per cent sign. */
public enum RateUnit {
    DECIMAL,
    PERCENT;

    /** Above this, an unmarked rate is far more likely to be in per cent than to be real. */
    private static final double PLAUSIBLE = 0.25;

    /** Reads a cell as a decimal. With no unit stated, it must look like one. */
    public static double read(Column column, Row row, Optional<RateUnit> stated) {
        BigDecimal written = column.exact(row);
        if (column.isPerCent(row) || stated.equals(Optional.of(DECIMAL))) {
            return written.doubleValue();
        }
        if (stated.isPresent()) {
            return written.movePointLeft(2).doubleValue();
        }
        boolean headedPerCent = column.name().matches("(?is).*(\\( ?% ?(p\\.?a\\.?)? ?\\)|[ _]%|per ?cent\\)?)$");
        if (headedPerCent || Math.abs(written.doubleValue()) > PLAUSIBLE) {
            // Placed at the column, so that it is reported once.
            throw column.place()
                    .refuse(
                            "These rates look like percentages, and would be read as decimals: 1 is 100%.",
                            "Beside the file's name in the study, set unit to percent or decimal.");
        }
        return written.doubleValue();
    }
}
