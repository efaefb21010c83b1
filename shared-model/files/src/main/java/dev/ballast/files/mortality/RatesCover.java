package dev.ballast.files.mortality;

/** The time that each rate is for, where ages are in steps or bands. */
public enum RatesCover {
    ONE_YEAR,
    WHOLE_STEP
}
