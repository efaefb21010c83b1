package dev.ballast.domain.valuation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Blake's (1998) options, risks and preferences in each year of a joiner's plan, if its expectations come true.
 *
 * @param years from year 0
 */
public record PlanProjection(String strategy, List<Year> years) {
    /**
     * One year's end.
     *
     * @param manyMembers the options alone, of a scheme that one such member joins each year. Empty in year 0
     */
    public record Year(Map<Item, Double> member, Map<Item, Double> manyMembers) {
        public Year {
            member = byKey(member);
            manyMembers = byKey(manyMembers);
        }

        private static Map<Item, Double> byKey(Map<Item, Double> values) {
            Map<Item, Double> sorted = new TreeMap<>(Comparator.comparing(Item::key));
            sorted.putAll(values);
            return Collections.unmodifiableMap(sorted);
        }
    }

    public enum Item {
        ASSETS,
        LIABILITY,
        SURPLUS,
        SURPLUS_RISK,
        CALL,
        PUT,
        INSOLVENCY_PROBABILITY,
        EXPECTED_DEFICIT,
        FUND,
        FUTURE_CONTRIBUTIONS,
        DURATION_GAP,
        /** Shares of the fund. */
        EQUITY,
        INDEX_LINKED,
        BONDS,
        EXPECTED_RETURN,
        /** The aversions to risk at which the member is indifferent between two kinds of scheme. Some years have none. */
        THRESHOLD_CONTRIBUTION_TARGETED,
        THRESHOLD_CONTRIBUTION_BENEFIT,
        THRESHOLD_TARGETED_BENEFIT;

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace("threshold_", "threshold.");
        }
    }

    public PlanProjection {
        years = List.copyOf(years);
    }
}
