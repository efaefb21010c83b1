package dev.ballast.fund.engine.account;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A savings account in each scenario of a tile. {@link AccountStep} writes it, and observers read it. The sponsor has whatever the member does not. */
final class AccountState {
    private final double[] fund, member, riskyShares;
    private double floor;
    private int year;

    AccountState(int scenarios) {
        fund = new double[scenarios];
        member = new double[scenarios];
        riskyShares = new double[scenarios];
    }

    void open() {
        Arrays.fill(fund, 0);
        Arrays.fill(member, 0);
        floor = 0;
        year = 0;
    }

    void raiseFloor(double amount) {
        floor += amount;
    }

    void endYear() {
        year++;
    }

    /** The whole years that have passed. */
    int year() {
        return year;
    }

    /** The contributions so far, with the guaranteed return. */
    double floor() {
        return floor;
    }

    double[] fund() {
        return fund;
    }

    double[] member() {
        return member;
    }

    /** Under portfolio insurance, in the step just ended. */
    double[] riskyShares() {
        return riskyShares;
    }

    /** Something of each scenario, in a new array. */
    double[] each(IntToDoubleFunction value) {
        double[] values = new double[fund.length];
        Arrays.setAll(values, value);
        return values;
    }
}
