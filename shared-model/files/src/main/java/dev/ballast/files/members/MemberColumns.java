package dev.ballast.files.members;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.members.Status;
import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which of a table's columns holds what: by the study's word, then by a usual name, then by what a heading's words mean. */
public final class MemberColumns {
    private static final Pattern FORMAT = Label.anyOf(
            "[dmy]{2,4} [dmy]{2,3} [dmy]{2,4}|yy (mm|ddd?)|yyyymmdd|[mf] [mf]|y n|^members?(?= )|(?<= )(in )?(years|yrs|months|days)|(years|months) of");
    private static final Pattern SHARE =
            Label.anyOf("pct|percent(age)?|per cent|share|fraction|proportion|continuation|continuance");
    private static final Pattern NOT_A_SHARE = Label.anyOf("married|increases?|date|age|amount|with");
    private static final Pattern YEAR_OF_BIRTH = Pattern.compile(
            "year of birth|birth year|yob|geburtsjahr|jahrgang|annee de naissance|geboortejaar|ano de nacimiento");
    private static final Pattern SERVICE =
            Label.anyOf("(pensionable |past |credited )?service|years( of)?|yrs|months|days|in");

    /** A heading cannot say whether the amounts beside these allow for them already. */
    private static final List<MemberField> ONLY_BY_NAME = List.of(MemberField.FREQUENCY, MemberField.PART_TIME);

    private final Table table;
    private final List<String> tranches;
    private final ColumnRoles roles;
    private final Map<MemberField, List<Column>> byField = new EnumMap<>(MemberField.class);
    private final List<PensionSource> pensions;
    private final List<List<Column>> services = new ArrayList<>();

    /** @param named by role, the columns that the study gives it */
    public MemberColumns(Table table, List<String> tranches, Map<String, List<Column>> named) {
        this.table = table;
        this.tranches = tranches;
        roles = new ColumnRoles(table, named);
        for (String tranche : tranches) {
            services.add(roles.recognise(
                    "service_" + tranche,
                    () -> roles.free()
                            .filter(column -> isService(column, tranche))
                            .toList()));
        }
        List<MemberField> fields = Stream.of(MemberField.values())
                .filter(field -> field != MemberField.PENSION && !ONLY_BY_NAME.contains(field))
                .toList();
        byField.put(
                MemberField.SPOUSE_SHARE,
                roles.recognise(
                        MemberField.SPOUSE_SHARE.key(),
                        () -> roles.free().filter(this::isShare).toList()));
        Problems.readAll(
                fields,
                field -> byField.computeIfAbsent(
                        field, unused -> roles.recognise(field.key(), () -> candidates(field))));
        if (all(MemberField.DATE_OF_BIRTH).isEmpty() && all(MemberField.AGE).isEmpty()) {
            byField.put(
                    MemberField.DATE_OF_BIRTH,
                    roles.recognise(
                            MemberField.DATE_OF_BIRTH.key(),
                            () -> roles.free()
                                    .filter(column -> Label.of(column).is(YEAR_OF_BIRTH))
                                    .toList()));
        }
        ONLY_BY_NAME.forEach(field -> byField.put(field, roles.named(field.key())));
        pensions = PensionColumns.find(table, tranches, roles);
    }

    /** Every role that a study can give a column. */
    static List<String> roles(List<String> tranches) {
        return Stream.of(
                        Stream.of(MemberField.values()).map(MemberField::key),
                        Stream.of(Status.values()).map(PensionSource::roleFor),
                        tranches.stream().flatMap(tranche -> Stream.of("pension_" + tranche, "service_" + tranche)))
                .flatMap(some -> some)
                .toList();
    }

    Optional<Column> get(MemberField field) {
        List<Column> columns = all(field);
        return columns.isEmpty() ? Optional.empty() : Optional.of(columns.get(0));
    }

    /** Several only for an amount or service, which is then their sum. A pension's are among the {@link #pensions}. */
    List<Column> all(MemberField field) {
        return byField.getOrDefault(field, List.of());
    }

    /** The field's column, if this row has something in it. */
    Optional<Column> filled(MemberField field, Row row) {
        return get(field).filter(column -> !column.text(row).isEmpty());
    }

    boolean isNamed(MemberField field) {
        return !roles.named(field.key()).isEmpty();
    }

    List<PensionSource> pensions() {
        return pensions;
    }

    List<Column> pensionColumns() {
        return pensions.stream()
                .flatMap(source -> source.columns().stream())
                .distinct()
                .toList();
    }

    List<Column> service(int tranche) {
        return services.get(tranche);
    }

    boolean dividesService() {
        return services.stream().anyMatch(columns -> !columns.isEmpty());
    }

    List<Column> dates() {
        return Stream.of(
                        MemberField.DATE_OF_BIRTH,
                        MemberField.DATE_JOINED,
                        MemberField.SPOUSE_DATE_OF_BIRTH,
                        MemberField.DATE_OF_DEATH,
                        MemberField.RETIREMENT_AGE)
                .flatMap(field -> get(field).stream())
                .toList();
    }

    /** By the role that a study would name each under. */
    public Map<String, List<Column>> used() {
        return roles.all();
    }

    public List<Column> unused() {
        return roles.free().toList();
    }

    private List<Column> candidates(MemberField field) {
        List<Column> usual = roles.withUsualName(field);
        if (!usual.isEmpty()) {
            return usual;
        }
        Set<String> names =
                Stream.of(field.names()).map(name -> Label.of(name).compact()).collect(toSet());
        Pattern measure = field.isMoney() && field != MemberField.CONTRIBUTIONS ? Label.MEASURE : FORMAT;
        List<Column> others = roles.free()
                .filter(column -> Stream.of(column.heading().whole(), ColumnRoles.ownName(column, field))
                        .map(Label::of)
                        .flatMap(label -> Stream.of(
                                label, label.without(AmountDates.AT_VALUATION).without(measure)))
                        .anyMatch(label -> names.contains(label.compact())))
                .filter(column -> !field.isMoney() || table.hasNumbersIn(column))
                .toList();
        if (others.isEmpty() && field == MemberField.TRANCHE && tranches.size() > 1) {
            return roles.free().filter(this::namesTranches).toList();
        }
        // Any one reference tells members apart, and a date of death says more than a yes or no.
        return field == MemberField.ID || field == MemberField.DATE_OF_DEATH
                ? others.stream()
                        .sorted(Comparator.comparing(
                                column -> !Label.of(column).compact().contains("date")))
                        .limit(1)
                        .toList()
                : others;
    }

    private boolean isShare(Column column) {
        Label label = Label.of(column);
        return label.has(Label.SPOUSE)
                && !label.has(NOT_A_SHARE)
                && (label.has(SHARE)
                        ? table.hasNumbersIn(column)
                        : table.rows().stream().anyMatch(row -> column.isPerCent(row) && column.isNumber(row)));
    }

    private static boolean isService(Column column, String tranche) {
        Label label = Label.of(column.heading().whole());
        String name = Label.of(tranche).compact();
        return Stream.of(label.compact(), Label.of(column.name()).compact())
                        .anyMatch(words -> words.equals("service" + name) || words.equals(name + "service"))
                || (label.words().contains("service")
                        && label.without(SERVICE).compact().equals(name));
    }

    private boolean namesTranches(Column column) {
        Set<String> names =
                tranches.stream().map(name -> Label.of(name).compact()).collect(toSet());
        return !table.hasNumbersIn(column)
                && table.rows().stream()
                        .map(column::text)
                        .distinct()
                        .allMatch(cell -> names.contains(Label.of(cell).compact()));
    }

    String pensionRole(int tranche) {
        return PensionSource.roleFor(tranches, tranche);
    }
}
