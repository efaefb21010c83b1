package dev.ballast.domain.result;

import dev.ballast.domain.members.Status;
import java.util.List;

/** The names of a valuation's figures in a result, such as {@code funding.liability.status.active}. */
public final class ValuationKeys {
    public static final String LIABILITY = "liability";
    public static final String NORMAL_COST = "normal_cost";
    public static final String ALL_BENEFITS = "all_benefits";
    public static final String PAYROLL = "payroll";
    public static final String FUTURE_PAYROLL = "future_payroll";
    public static final String MEMBER_CONTRIBUTIONS = "member_contributions";
    public static final String DURATION = "duration";
    public static final String PV01 = "pv01";
    public static final String IE01 = "ie01";
    public static final String CASH_FLOW = "cash_flow";
    public static final String CASH_FLOW_ALL_BENEFITS = "cash_flow_all_benefits";

    public static final List<Integer> KEY_TERMS = List.of(2, 5, 10, 20, 30, 50);

    private ValuationKeys() {}

    public static String of(String basis, String key) {
        return basis + "." + key;
    }

    /** A suffix for a key. */
    public static String byStatus(Status status) {
        return ".status." + status.key();
    }

    /** A suffix for a key. */
    public static String byTranche(String name) {
        return ".tranche." + name;
    }

    public static String keyRate(int term) {
        return PV01 + ".term." + term;
    }
}
