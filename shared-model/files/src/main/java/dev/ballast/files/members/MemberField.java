package dev.ballast.files.members;

import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a column of member data can hold. Each has its usual names, and then others that count only where no column has
 * a usual one.
 */
public enum MemberField {
    ID(
            "member id,member,member no,member number,member ref,membership number,reference,ref,employee id,participant id",
            "member reference,membership no,employee no,employee number,emp id,person id,participant,participant number,pensioner id,pensioner no,"
                    + "pension no,pension number,policy number,payroll no,payroll number,record id,identifier,personalnummer,pers nr,vers nr,ee id,matricule,deelnemersnummer"),
    STATUS(
            "member status,member type,membership status,type,category",
            "participant status,status code,current status,statut,estado,situacion"),
    SEX("gender", "sex code,gender code,geschlecht,sexe,geslacht,sexo"),
    DATE_OF_BIRTH(
            "dob,birth date,birthday,born,date birth",
            "birth dt,geburtsdatum,geburtstag,date de naissance,date naissance,geboortedatum,fecha de nacimiento,fecha nacimiento"),
    AGE(
            "attained age,age band,age group,current age",
            "age last birthday,age nearest birthday,age nearest,age range,alter,\u00e2ge,leeftijd,edad"),
    SERVICE(
            "yos,years of service,service years,past service,pensionable service,credited service,total service",
            "benefit service,service band,length of service,dienstjahre,dienstjaren,anciennete,antiguedad"),
    DATE_JOINED(
            "date of joining,doj,date joined scheme,djs,hire date,date of hire,doh,entry date,date of entry,join date,start date",
            "joined,date hired,eintrittsdatum"),
    SALARY(
            "pensionable salary,annual salary,pay,pensionable pay,earnings,compensation,average salary,avg salary",
            "current salary,current pay,pensionable earnings,gehalt,salaire,salaris,salario"),
    PENSION(
            "annual pension,pension pa,total pension,accrued pension,pension amount,benefit,annual benefit,accrued benefit,average benefit,"
                    + "avg benefit,average pension",
            ""),
    COUNT(
            "number of members,headcount,lives,members",
            "no of members,number of lives,member count,anzahl,effectif,aantal"),
    RETIREMENT_AGE("nra,npa,normal retirement age,normal pension age", ""),
    CONTRIBUTIONS("member contributions,accumulated contributions,account balance", ""),
    SPOUSE_PENSION("spouses pension,contingent spouse pension", "contingent spouses pension,contingent pension"),
    SPOUSE_DATE_OF_BIRTH(
            "spouse dob,spouses date of birth",
            "spouses dob,spouse birth date,partner date of birth,partner dob,beneficiary date of birth,beneficiary dob,beneficiary birth date"),
    SPOUSE_AGE("", "spouses age,age of spouse,partner age,beneficiary age"),
    SPOUSE_SHARE("", ""),
    MARRIED("marital status", ""),
    DATE_OF_DEATH(
            "",
            "dod,death date,date died,date deceased,deceased date,died,deceased,dead,sterbedatum,todesdatum,date de deces,overlijdensdatum,fecha de fallecimiento"),
    TRANCHE("", "tranche name,benefit tranche,pension tranche,service tranche"),
    FREQUENCY("", ""),
    PART_TIME("", "");
    private final String usualNames, otherNames;

    MemberField(String usualNames, String otherNames) {
        this.usualNames = usualNames;
        this.otherNames = otherNames;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String[] names() {
        return split(key() + "," + usualNames + "," + otherNames);
    }

    String[] usualNames() {
        return split(key() + "," + usualNames);
    }

    boolean isMoney() {
        return this == SALARY || this == PENSION || this == SPOUSE_PENSION || this == CONTRIBUTIONS;
    }

    private static String[] split(String names) {
        return Stream.of(names.split(",", -1)).filter(name -> !name.isEmpty()).toArray(String[]::new);
    }
}
