package dev.ballast.domain.basis;

import java.util.Locale;

/** How the cost of benefits is divided between past and future: Ngwira (2004) sections 2.4 and 2.5. */
public enum FundingMethod {
    /** Past service at projected salaries. The normal cost is the next year's service. */
    PROJECTED_UNIT,
    /** Past service at today's salaries, revalued as a leaver's would be. The normal cost adds the next pay rise. */
    CURRENT_UNIT,
    /** All benefits, less future normal costs at the level share of pay that would fund a whole career. */
    ENTRY_AGE,
    /** The projected unit liability, with all future service paid for by one level share of pay. */
    ATTAINED_AGE,
    /** All benefits less the assets, paid for by one level share of pay. */
    AGGREGATE,
    /** All the present members' benefits, for future service too, so that nothing is left to accrue. */
    TOTAL_SERVICE,
    /** The cost is each year's benefits. */
    PAY_AS_YOU_GO;

    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
