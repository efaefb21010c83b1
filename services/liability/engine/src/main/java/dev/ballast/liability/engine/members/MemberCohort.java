package dev.ballast.liability.engine.members;

import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;

/** Members who have not retired, and whose benefits are paid alike once they leave service. */
record MemberCohort(Status status, Sex sex, int joined, int ageOnJoining) {
    /** Those in the scheme on the valuation date count as joining in year 0. */
    static MemberCohort of(Life life, int joined) {
        return new MemberCohort(life.status(), life.sex(), joined, life.age());
    }

    int ageIn(int year) {
        return ageOnJoining + year - joined;
    }
}
