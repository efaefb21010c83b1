package dev.ballast.files.members;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.yaml.Node;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that member data uses for a status, a sex, a tranche and a marriage. A study's own come before the common ones. */
public record Codes(Map<String, Optional<Status>> statuses, Map<String, Sex> sexes, Map<String, Node> tranches) {
    public static final Codes COMMON = new Codes(Map.of(), Map.of(), Map.of());

    /** In place of a status or a tranche, for rows that are not valued. */
    static final String EXCLUDE = "exclude";

    private static final Pattern AROUND_A_STATUS = Label.anyOf(
            "members?|membership|participants?|data|list|current|normal|early|ill health|disabled|disability|sheet \\d+");

    private static final Map<String, Status> COMMON_STATUSES = byWord(
            Map.of(
                    Status.ACTIVE,
                            "active,actives,a,act,active member,employee,contributor,contributing,in service,employees,aktiv,aktive,actif,actifs,actief,actieven,activo,activos",
                    Status.DEFERRED,
                            "deferred,deferreds,d,def,deferred member,deferred pensioner,preserved,terminated vested,vested terminated,tv,vt,deferred pensioners,deferred vested,vested terms,vested term,term vested,term vesteds,terminated vesteds,vested termination,vested terminations,slaper,slapers,differe,diferido",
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

    /** Whether a status is the study's or a common one. */
    boolean knowsStatus(String code) {
        return isStated(code) || commonStatus(code).isPresent();
    }

    /** Of a code that is known. It is empty for a row that the study excludes. */
    Optional<Status> status(String code) {
        return statuses.getOrDefault(simplified(code), commonStatus(code));
    }

    Optional<Sex> sex(String code) {
        return Optional.ofNullable(sexes.getOrDefault(simplified(code), commonSex(code)));
    }

    boolean excludesTranche(String code) {
        return tranche(code).filter(name -> name.asText().equals(EXCLUDE)).isPresent();
    }

    static boolean married(Column column, Row row) {
        Boolean married = MARRIED.get(simplified(column.text(row)));
        if (married == null) {
            throw column.place(row)
                    .refuse(
                            Wording.quote(column.text(row)) + " is not a marital status that Ballast knows.",
                            "Write yes or no, or leave the cell empty.");
        }
        return married;
    }

    private static Optional<Status> commonStatus(String code) {
        return Optional.ofNullable(COMMON_STATUSES.get(Label.of(code).words())).or(() -> COMMON.statusNamed(code));
    }

    /** The study's codes and some more of one kind, as a line that can take their place. */
    Answer with(String kind, Map<String, String> more, String meaning) {
        Map<String, Map<String, String>> all = new TreeMap<>();
        Function<String, Map<String, String>> of = name -> all.computeIfAbsent(name, unused -> new TreeMap<>());
        statuses.forEach((code, status) ->
                of.apply("status").put(code, status.map(Status::key).orElse(EXCLUDE)));
        sexes.forEach((code, sex) -> of.apply("sex").put(code, sex.name().toLowerCase(Locale.ROOT)));
        tranches.forEach((code, name) -> of.apply("tranche").put(code, name.asText()));
        of.apply(kind).putAll(more);
        return MemberTable.written(
                all.entrySet().stream()
                        .map(each -> Answer.mapping(each.getKey(), each.getValue(), "")
                                .inStudy())
                        .collect(joining(", ", "codes: { ", " }")),
                meaning);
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
