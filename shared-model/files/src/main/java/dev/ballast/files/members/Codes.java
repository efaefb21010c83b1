package dev.ballast.files.members;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that member data uses for a status, a sex and a marriage. A study's own come before the common ones. */
public record Codes(Map<String, Optional<Status>> statuses, Map<String, Sex> sexes) {
    public static final Codes COMMON = new Codes(Map.of(), Map.of());

    private static final Map<String, Status> COMMON_STATUSES = byWord(Map.of(
            Status.ACTIVE, "active,actives,a,act,active member,employee,contributor,contributing,in service",
            Status.DEFERRED,
                    "deferred,deferreds,d,def,deferred member,deferred pensioner,preserved,terminated vested,vested terminated,tv,vt",
            Status.PENSIONER, "pensioner,pensioners,p,pen,pens,retired,retiree,r,ret,in payment",
            Status.DEPENDANT, "dependant,dependants,dependent,dep,spouse,widow,widower,survivor,beneficiary,b,child"));
    private static final Map<String, Sex> COMMON_SEXES =
            byWord(Map.of(Sex.MALE, "m,male,man", Sex.FEMALE, "f,female,woman,w"));
    private static final Map<String, Boolean> MARRIED = byWord(Map.of(
            true,
            "y,yes,true,1,m,married,partner,civil partner",
            false,
            "n,no,false,0,s,single,unmarried,divorced,widowed"));

    public Codes {
        statuses = simplifiedKeys(statuses);
        sexes = simplifiedKeys(sexes);
    }

    /** Empty for a row that the study excludes. */
    Optional<Status> status(Column column, Row row) {
        String code = simplified(column.text(row));
        Optional<Status> stated = statuses.get(code);
        return stated != null
                ? stated
                : Optional.of(known(
                        COMMON_STATUSES.get(code),
                        column,
                        row,
                        "a status",
                        "Under codes.status, say whether it is active, deferred, pensioner, dependant or exclude."));
    }

    Sex sex(Column column, Row row) {
        String code = simplified(column.text(row));
        return known(
                sexes.getOrDefault(code, COMMON_SEXES.get(code)),
                column,
                row,
                "a sex",
                "Under codes.sex, say whether it is male or female.");
    }

    static boolean married(Column column, Row row) {
        return known(
                MARRIED.get(simplified(column.text(row))),
                column,
                row,
                "a marital status",
                "Write yes or no, or leave the cell empty.");
    }

    private static <T> T known(@Nullable T value, Column column, Row row, String kind, String remedy) {
        if (value == null) {
            throw column.place(row)
                    .refuse(Wording.quote(column.text(row)) + " is not " + kind + " that Ballast knows.", remedy);
        }
        return value;
    }

    private static String simplified(String code) {
        return code.toLowerCase(Locale.ROOT).replace('_', ' ').replace('-', ' ');
    }

    private static <T> Map<String, T> simplifiedKeys(Map<String, T> byCode) {
        return byCode.entrySet().stream()
                .collect(toMap(code -> simplified(code.getKey()), Map.Entry::getValue, (first, second) -> first));
    }

    private static <T> Map<String, T> byWord(Map<T, String> words) {
        Map<String, T> byWord = new HashMap<>();
        words.forEach((value, list) -> Stream.of(list.split(",", -1)).forEach(word -> byWord.put(word, value)));
        return byWord;
    }
}
