package dev.ballast.files.series;

import dev.ballast.domain.scheme.Timing;
import dev.ballast.files.table.AmountSigns.PaidEvery;
import java.util.Locale;
import java.util.Optional;

/**
 * What a study has said of its file of payments.
 *
 * @param unit what 1 in the file stands for
 * @param frequency the period that each amount is for, if it is not its row's
 * @param rowsCover the period of each row
 * @param exchangeRate the study's currency for 1 of the file's
 * @param overrule whether these stand where the file says otherwise
 */
public record PaymentTerms(
        Optional<Double> unit,
        Timing timing,
        Optional<Amounts> amounts,
        Optional<PaidEvery> frequency,
        Optional<Span> rowsCover,
        Optional<Double> exchangeRate,
        boolean overrule) {
    public enum Amounts {
        /** In money of the day. */
        NOMINAL,
        /** In the money of the valuation date. */
        REAL,
        /** Each row is the sum so far, in money of the day. */
        CUMULATIVE
    }

    public enum Span {
        YEAR(1),
        HALF_YEAR(2),
        QUARTER(4),
        MONTH(12);

        private final int inAYear;

        Span(int inAYear) {
            this.inAYear = inAYear;
        }

        int inAYear() {
            return inAYear;
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
