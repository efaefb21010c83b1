package dev.ballast.files.members;

import java.util.Locale;

/** What a column of member data can hold, and the names that it commonly goes by. */
public enum MemberField {
    ID(
            "member id",
            "member",
            "member no",
            "member number",
            "member ref",
            "membership number",
            "reference",
            "ref",
            "employee id",
            "participant id"),
    STATUS("member status", "member type", "membership status", "type", "category"),
    SEX("gender"),
    DATE_OF_BIRTH("dob", "birth date", "birthday", "born", "date birth"),
    AGE("attained age", "age band", "age group", "current age"),
    SERVICE(
            "yos",
            "years of service",
            "service years",
            "past service",
            "pensionable service",
            "credited service",
            "total service"),
    DATE_JOINED(
            "date of joining",
            "doj",
            "date joined scheme",
            "djs",
            "hire date",
            "date of hire",
            "doh",
            "entry date",
            "date of entry",
            "join date",
            "start date"),
    SALARY(
            "pensionable salary",
            "annual salary",
            "pay",
            "pensionable pay",
            "earnings",
            "compensation",
            "average salary",
            "avg salary"),
    PENSION(
            "annual pension",
            "pension pa",
            "total pension",
            "accrued pension",
            "pension amount",
            "benefit",
            "annual benefit",
            "accrued benefit",
            "average benefit",
            "avg benefit",
            "average pension"),
    COUNT("number of members", "headcount", "lives", "members"),
    RETIREMENT_AGE("nra", "npa", "normal retirement age", "normal pension age"),
    CONTRIBUTIONS("member contributions", "accumulated contributions", "account balance"),
    SPOUSE_PENSION("spouses pension", "contingent spouse pension"),
    SPOUSE_DATE_OF_BIRTH("spouse dob", "spouses date of birth"),
    MARRIED("marital status");

    private final String otherNames;

    MemberField(String... otherNames) {
        this.otherNames = String.join(",", otherNames);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String[] names() {
        return (key() + "," + otherNames).split(",", -1);
    }
}
