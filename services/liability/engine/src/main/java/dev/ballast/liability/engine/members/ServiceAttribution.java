package dev.ballast.liability.engine.members;

/**
 * Which years of service a slice of benefit is attributed to. Once its salary year has passed, all of it is accrued.
 */
sealed interface ServiceAttribution {

    /** The share that has been earned by the start of a year. */
    default double accrued(int year) {
        return 0;
    }

    /** The share that is earned during it. */
    default double accruing(int year) {
        return 0;
    }

    /** False for a slice that a funding method values and the scheme never pays. */
    default boolean isPaid() {
        return true;
    }

    /** The accrued share is {@code (year - from) / (until - from)}, kept between 0 and 1. */
    record StraightLine(int from, int until) implements ServiceAttribution {
        static final StraightLine PAST = new StraightLine(-1, 0);

        @Override
        public double accrued(int year) {
            return Math.max(0, Math.min(1, (double) (year - from) / (until - from)));
        }

        @Override
        public double accruing(int year) {
            return from <= year && year < until ? 1.0 / (until - from) : 0;
        }
    }

    /** Counts as accrued only after the member has left. Notional slices stand in for it until then. */
    record OnLeaving() implements ServiceAttribution {}

    /** Stands for a benefit in the liability of one year's valuation, or in its normal cost. */
    record Notional(int at, boolean isCost) implements ServiceAttribution {
        @Override
        public double accrued(int year) {
            return year == at && !isCost ? 1 : 0;
        }

        @Override
        public double accruing(int year) {
            return year == at && isCost ? 1 : 0;
        }

        @Override
        public boolean isPaid() {
            return false;
        }
    }
}
