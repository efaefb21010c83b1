package dev.ballast.files.members;

/** Something in member data that does not stop a valuation, and that whoever signs it should know. */
enum Finding {
    REPEATED_ID("Duplicate ids, each valued"),
    REPEATED_DETAILS("Possible duplicates, with the same birth date, sex and amounts, each valued"),
    EXCLUDED("Excluded by their status"),
    NOT_A_PENSION("Excluded by their tranche"),
    DEAD("Left out, having died by the valuation date"),
    NOT_DATA("Not valued, being totals or notes"),
    WRONG_TOTAL("Totals that differ from the sum of the rows"),
    UNUSUAL_AGE("Outliers in age: actives or deferreds over 75, pensioners under 50, or anyone over 105"),
    UNUSUAL_SALARY("Outliers in salary: over 10 times the median, or under a tenth of it"),
    UNUSUAL_PENSION("Outliers in pension: over 20 times the median for their status"),
    NO_PENSION("Deferreds, pensioners or dependants with a pension of zero"),
    TRANCHES_DIFFER("Tranches that do not sum to the row's pension; the tranches are valued"),
    EMPTY_TRANCHE("Nothing given for some tranche, so taken to have none of it"),
    SHARE_WITHOUT_SPOUSE("Pensioners with a survivor's share who are not married, so valued with no survivor"),
    NO_SALARY("Actives with no salary, who earn no more pension"),
    NOTHING_EARNED("Actives with service and neither a salary nor a pension, so valued at nothing"),
    NO_SERVICE("Actives with no service given, taken to have joined at 25"),
    NO_STATUS("Status not given, so the study's is used"),
    NO_SEX("Sex not given, so shared by female_share"),
    SHORT_YEAR("Years of birth with two digits, taken to be in the last 100 years"),
    YEAR_OF_BIRTH("Only a year of birth, so taken to be born on 1 July"),
    OLDER_THAN_TABLE("Older than their life table, and so paid for only one more year"),
    YOUNGER_THAN_TABLE("Younger than their life table, whose first rate is used");

    private final String words;

    Finding(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }
}
