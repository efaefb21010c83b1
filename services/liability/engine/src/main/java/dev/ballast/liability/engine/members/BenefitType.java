package dev.ballast.liability.engine.members;

/** What a promise is of. */
enum BenefitType {
    PENSION("pension"),
    ILL_HEALTH_PENSION("ill-health pension"),
    SPOUSE_PENSION("spouse's pension"),
    RETIREMENT_CASH("cash at retirement"),
    DEATH_CASH("cash on death"),
    REFUND("refund"),
    /** Not owed, but projected and valued in the same way. */
    SALARY("salary"),
    /** Likewise: the entry age method's normal cost. */
    ENTRY_AGE_COST("future normal cost");

    private final String words;

    BenefitType(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }

    boolean isOwed() {
        return this != SALARY && this != ENTRY_AGE_COST;
    }

    boolean followsDeath() {
        return this == SPOUSE_PENSION || this == DEATH_CASH;
    }

    boolean isPension() {
        return this == PENSION || this == ILL_HEALTH_PENSION || this == SPOUSE_PENSION;
    }
}
