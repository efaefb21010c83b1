package dev.ballast.domain.members;

/** The sex whose mortality a life is given. */
public enum Sex {
    MALE,
    FEMALE;

    public Sex opposite() {
        return this == MALE ? FEMALE : MALE;
    }
}
