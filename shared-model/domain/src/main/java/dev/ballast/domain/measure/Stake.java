package dev.ballast.domain.measure;

/** Whose a savings account is. */
public enum Stake {
    FUND,
    MEMBER,
    SPONSOR
}
