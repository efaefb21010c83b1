package dev.ballast.files.members;

import dev.ballast.domain.members.Status;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import java.util.List;
import java.util.Optional;

/**
 * Columns that add up to a pension.
 *
 * @param tranche its number, or {@link #UNDIVIDED}
 * @param status whose pensions it holds, if not everyone's
 * @param named whether the study gave it its role
 */
record PensionSource(List<Column> columns, int tranche, Optional<Status> status, boolean named) {
    static final int UNDIVIDED = -1;

    /** A pension in payment may be a dependant's. */
    boolean isFor(Status member) {
        return status.isEmpty()
                || status.get() == member
                || (status.get() == Status.PENSIONER && member == Status.DEPENDANT);
    }

    boolean isFilled(Row row) {
        for (Column column : columns) {
            if (!column.text(row).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    static String roleFor(Status status) {
        return status.key() + "_pension";
    }

    static String roleFor(List<String> tranches, int tranche) {
        return tranche == UNDIVIDED ? MemberField.PENSION.key() : "pension_" + tranches.get(tranche);
    }
}
