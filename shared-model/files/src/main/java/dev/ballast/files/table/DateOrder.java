package dev.ballast.files.table;

/** Which comes first in a date such as 03/04/1961. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
}
