package dev.ballast.domain.measure;

/** What a number counts. */
public enum Unit {
    MONEY,
    /** A decimal that reads naturally as a percentage. */
    SHARE,
    NUMBER
}
