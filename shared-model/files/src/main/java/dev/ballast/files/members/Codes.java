package dev.ballast.files.members;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.yaml.Node;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that member data uses for a status, a sex, a tranche and a marriage. A study's own come before the common ones. */
public record Codes(Map<String, Optional<Status>> statuses, Map<String, Sex> sexes, Map<String, Node> tranches) {
    public static final Codes COMMON = new Codes(Map.of(), Map.of(), Map.of());

    private static final Pattern AROUND_A_STATUS =
            Label.anyOf("members?|membership|participants?|data|list|current|sheet \\d+");

    private static final Map<String, Status> COMMON_STATUSES = byWord(
            Map.of(
                    Status.ACTIVE,
                            "active,actives,a,act,active member,employee,contributor,contributing,in service,employees,aktiv,aktive,actif,actifs,actief,actieven,activo,activos",
                    Status.DEFERRED,
                            "deferred,deferreds,d,def,deferred member,deferred pensioner,preserved,terminated vested,vested terminated,tv,vt,deferred pensioners,deferred vested,vested terms,slaper,slapers,differe,diferido",
                    Status.PENSIONER,
                            "pensioner,pensioners,p,pen,pens,retired,retiree,r,ret,in payment,retirees,rentner,retraite,retraites,gepensioneerd,gepensioneerden,jubilado,jubilados",
                    Status.DEPENDANT,
                            "dependant,dependants,dependent,dep,spouse,widow,widower,survivor,beneficiary,b,child,dependents,spouses,widows,survivors,beneficiaries,witwe,witwer,hinterbliebene,veuve,veuf,weduwe,nabestaande,viuda,viudo"));
    private static final Map<String, Sex> COMMON_SEXES = byWord(Map.of(
            Sex.MALE,
            "m,male,man,mann,mannlich,maennlich,homme,masculin,mannelijk,hombre,varon,masculino",
            Sex.FEMALE,
            "f,female,woman,w,frau,weiblich,femme,feminin,vrouw,vrouwelijk,mujer,femenino"));
    private static final Map<String, Boolean> MARRIED = byWord(Map.of(
            true,
            "y,yes,true,1,m,married,partner,civil partner",
            false,
            "n,no,false,0,s,single,unmarried,divorced,widowed"));

    public Codes {
        statuses = simplifiedKeys(statuses);
        sexes = simplifiedKeys(sexes);
        tranches = simplifiedKeys(tranches);
    }

    /** The status that a table is named for, if its name says nothing else: "Deferred members", and not "Former actives". */
    Optional<Status> statusNamed(String name) {
        String words = Label.of(name).without(AROUND_A_STATUS).words();
        return statuses.getOrDefault(
                simplified(name), Optional.ofNullable(words.length() > 2 ? COMMON_STATUSES.get(words) : null));
    }

    /** Whether the study says what a status code means. */
    boolean isStated(String code) {
        return statuses.containsKey(simplified(code));
    }

    Optional<Node> tranche(String code) {
        return Optional.ofNullable(tranches.get(simplified(code)));
    }

    static @Nullable Sex commonSex(String code) {
        return COMMON_SEXES.get(Label.of(code).words());
    }

    /** Empty for a row that the study excludes. */
    Optional<Status> status(Column column, Row row) {
        String code = simplified(column.text(row));
        Optional<Status> stated = statuses.get(code);
        return stated != null
                ? stated
                : Optional.of(known(
                        COMMON_STATUSES.get(Label.of(code).words()),
                        column,
                        row,
                        "a status",
                        "Under codes.status, say whether it is active, deferred, pensioner, dependant or exclude."));
    }

    Sex sex(Column column, Row row) {
        String code = simplified(column.text(row));
        return known(
                sexes.getOrDefault(code, commonSex(code)),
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
