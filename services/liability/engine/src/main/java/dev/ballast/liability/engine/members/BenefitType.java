package dev.ballast.liability.engine.members;

/** What a promise pays. */
enum BenefitType {
    PENSION("pension"),
    ILL_HEALTH_PENSION("ill-health pension"),
    SPOUSE_PENSION("spouse's pension"),
    RETIREMENT_LUMP_SUM("cash at retirement"),
    DEATH_LUMP_SUM("cash on death"),
    REFUND("refund"),
    /** Not a benefit, but projected and valued in the same way. */
    SALARY("salary"),
    /** Likewise: the entry age method's normal cost. */
    ENTRY_AGE_COST("future normal cost");

    private final String label;

    BenefitType(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    boolean isBenefit() {
        return this != SALARY && this != ENTRY_AGE_COST;
    }

    boolean followsDeath() {
        return this == SPOUSE_PENSION || this == DEATH_LUMP_SUM;
    }

    boolean isPension() {
        return this == PENSION || this == ILL_HEALTH_PENSION || this == SPOUSE_PENSION;
    }
}
