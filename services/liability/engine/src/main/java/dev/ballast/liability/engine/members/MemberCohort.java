package dev.ballast.liability.engine.members;

import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;

/**
 * Actives or deferreds of one sex, age and year of entry. They share their mortality, so their awards can be summed.
 */
record MemberCohort(Status status, Sex sex, int entryYear, int ageAtEntry) {
    /** Those in the scheme on the valuation date count as joining in year 0. */
    static MemberCohort of(Life life, int entryYear) {
        return new MemberCohort(life.status(), life.sex(), entryYear, life.age());
    }

    int ageIn(int year) {
        return ageAtEntry + year - entryYear;
    }
}
