package dev.ballast.files.mortality;

/** What a life table's numbers are. */
public enum RateKind {
    /** The chance of dying. */
    QX,
    /** The chance of surviving. */
    PX,
    /** The central death rate, taken as a constant force. */
    MX,
    /** The number who survive to each age. */
    LX,
    /** The chance of dying before the next row's age. */
    STEP
}
