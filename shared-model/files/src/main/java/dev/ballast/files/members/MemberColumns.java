package dev.ballast.files.members;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.members.Status;
import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of a table's columns holds what: by the study's word, then by a usual name, then by what a heading's words mean. */
public final class MemberColumns {
    private static final Pattern FORMAT = Label.anyOf(
            "[dmy]{2,4} [dmy]{2,3} [dmy]{2,4}|yyyymmdd|[mf] [mf]|y n|^members?(?= )|(?<= )(in )?(years|yrs|months|days)|(years|months) of");
    private static final Pattern SHARE =
            Label.anyOf("pct|percent(age)?|per cent|share|fraction|proportion|continuation|continuance");
    private static final Pattern NOT_A_SHARE = Label.anyOf("married|increases?|date|age|amount|with");
    private static final Pattern SERVICE =
            Label.anyOf("(pensionable |past |credited )?service|years( of)?|yrs|months|days|in");

    private final Table table;
    private final List<String> tranches;
    private final Map<String, List<Column>> named;
    private final Map<String, List<Column>> found = new LinkedHashMap<>();
    private final Map<MemberField, List<Column>> byField = new EnumMap<>(MemberField.class);
    private final List<PensionSource> pensions = new ArrayList<>();
    private final List<List<Column>> services = new ArrayList<>();

    /** @param named by role, the columns that the study gives it */
    public MemberColumns(Table table, List<String> tranches, Map<String, List<Column>> named) {
        this.table = table;
        this.tranches = tranches;
        this.named = named;
        found.putAll(named);
        for (String tranche : tranches) {
            services.add(recognise(
                    "service_" + tranche,
                    () -> free().filter(column -> isService(column, tranche)).toList()));
        }
        List<MemberField> fields = Stream.of(MemberField.values())
                .filter(field -> field != MemberField.PENSION && field != MemberField.FREQUENCY)
                .toList();
        byField.put(
                MemberField.SPOUSE_SHARE,
                recognise(
                        MemberField.SPOUSE_SHARE.key(),
                        () -> free().filter(this::isShare).toList()));
        Problems.readAll(
                fields,
                field -> byField.computeIfAbsent(field, unused -> recognise(field.key(), () -> candidates(field))));
        byField.put(MemberField.FREQUENCY, named.getOrDefault(MemberField.FREQUENCY.key(), List.of()));
        addNamedPensions();
        recognisePensions();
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

    /** Several only for an amount, which is then their sum. A pension's are among the {@link #pensions}. */
    List<Column> all(MemberField field) {
        return byField.getOrDefault(field, List.of());
    }

    /** The field's column, if this row has something in it. */
    Optional<Column> filled(MemberField field, Row row) {
        return get(field).filter(column -> !column.text(row).isEmpty());
    }

    boolean isNamed(MemberField field) {
        return named.containsKey(field.key());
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
                        MemberField.DATE_OF_DEATH)
                .flatMap(field -> get(field).stream())
                .toList();
    }

    /** By the role that a study would name each under. */
    public Map<String, List<Column>> used() {
        return Collections.unmodifiableMap(found);
    }

    public List<Column> unused() {
        return free().toList();
    }

    private List<Column> recognise(String role, Supplier<List<Column>> search) {
        if (named.containsKey(role)) {
            return named.get(role);
        }
        List<Column> candidates = search.get();
        if (candidates.size() > 1) {
            throw table.ask(
                    table.headerPlace(),
                    "Both " + candidates.get(0).label() + " and "
                            + candidates.get(1).label() + " could be the " + role + ".",
                    candidates.stream()
                            .map(column -> Answer.columns(Map.of(role, column.reference()), ""))
                            .toList());
        }
        candidates.forEach(column -> take(role, column));
        return candidates;
    }

    private List<Column> candidates(MemberField field) {
        List<Column> usual = withUsualName(field);
        if (!usual.isEmpty()) {
            return usual;
        }
        Set<String> names =
                Stream.of(field.names()).map(name -> Label.of(name).compact()).collect(toSet());
        Pattern measure = field.isMoney() && field != MemberField.CONTRIBUTIONS ? Label.MEASURE : FORMAT;
        List<Column> others = free().filter(column -> Stream.of(column.heading().whole(), ownName(column, field))
                        .map(Label::of)
                        .flatMap(label -> Stream.of(
                                label, label.without(AmountDates.AT_VALUATION).without(measure)))
                        .anyMatch(label -> names.contains(label.compact())))
                .filter(column -> !field.isMoney() || table.hasNumbersIn(column))
                .toList();
        if (others.isEmpty() && field == MemberField.TRANCHE && tranches.size() > 1) {
            return free().filter(this::namesTranches).toList();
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

    private List<Column> withUsualName(MemberField field) {
        return table.findAll(field.usualNames()).stream()
                .filter(column -> !isTaken(column) && !ownName(column, field).isEmpty())
                .toList();
    }

    /** Empty under a heading such as "Spouse", where "Date of birth" is not the member's. */
    private static String ownName(Column column, MemberField field) {
        boolean spouses = Label.of(String.join(" ", column.heading().groups())).has(Label.SPOUSE);
        return spouses && !field.key().startsWith("spouse") && field != MemberField.MARRIED
                ? ""
                : column.heading().name();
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

    private void addNamedPensions() {
        for (int tranche = PensionSource.UNDIVIDED; tranche < tranches.size(); tranche++) {
            addNamed(pensionRole(tranche), tranche, Optional.empty());
        }
        for (Status status : Status.values()) {
            addNamed(PensionSource.roleFor(status), PensionSource.UNDIVIDED, Optional.of(status));
        }
    }

    private void addNamed(String role, int tranche, Optional<Status> status) {
        List<Column> columns = named.get(role);
        if (columns != null) {
            pensions.add(new PensionSource(columns, tranche, status, true));
        }
    }

    private void recognisePensions() {
        for (int number = 0; number < tranches.size(); number++) {
            int tranche = number;
            String name = tranches.get(tranche);
            if (!named.containsKey(pensionRole(tranche))) {
                headings()
                        .filter(heading ->
                                heading.rest().compact().equals(Label.of(name).compact()))
                        .forEach(heading -> add(List.of(heading.column()), tranche, heading.status()));
                table.findAll("pension " + name, name + " pension").stream()
                        .filter(column -> !isTaken(column)
                                && !ownName(column, MemberField.PENSION).isEmpty())
                        .forEach(column -> add(List.of(column), tranche, Optional.empty()));
            }
        }
        List<Column> usual = withUsualName(MemberField.PENSION);
        List<PensionHeading> whole = headings()
                .filter(heading -> heading.isWhole()
                        || (usual.equals(List.of(heading.column())) && !heading.isPart() && pensions.isEmpty()))
                .filter(heading -> heading.status().isPresent() || !isNamed(MemberField.PENSION))
                // A usual name comes first, and so is the one that is valued where two columns agree.
                .sorted(Comparator.comparing(heading -> !usual.contains(heading.column())))
                .toList();
        addWhole(whole.stream().filter(heading -> !heading.dated() && !isGroupTotal(heading.column())));
        if (pensions.isEmpty()) {
            addWhole(whole.stream());
        }
        if (pensions.isEmpty()
                && tranches.size() == 1
                && headings().filter(PensionHeading::isPart).count() > 1) {
            headings()
                    .filter(PensionHeading::isPart)
                    .collect(groupingBy(
                            PensionHeading::status,
                            LinkedHashMap::new,
                            Collectors.mapping(PensionHeading::column, Collectors.toList())))
                    .forEach((status, parts) -> add(parts, PensionSource.UNDIVIDED, status));
        }
    }

    private void addWhole(Stream<PensionHeading> headings) {
        headings.forEach(heading -> add(List.of(heading.column()), PensionSource.UNDIVIDED, heading.status()));
    }

    private boolean isGroupTotal(Column column) {
        return get(MemberField.COUNT).isPresent() && Label.of(column).has(Label.TOTAL);
    }

    private Stream<PensionHeading> headings() {
        List<Column> usual = withUsualName(MemberField.PENSION);
        return unused().stream()
                .flatMap(column -> PensionHeading.of(column).stream())
                .filter(heading -> usual.contains(heading.column())
                        || table.hasNumbersIn(heading.column())
                        || table.rows().stream()
                                .allMatch(row -> heading.column().text(row).length() <= 1));
    }

    private void add(List<Column> columns, int tranche, Optional<Status> status) {
        pensions.add(new PensionSource(columns, tranche, status, false));
        String role = status.filter(unused -> tranche == PensionSource.UNDIVIDED)
                .map(PensionSource::roleFor)
                .orElse(pensionRole(tranche));
        columns.forEach(column -> take(role, column));
    }

    String pensionRole(int tranche) {
        return tranche == PensionSource.UNDIVIDED ? MemberField.PENSION.key() : "pension_" + tranches.get(tranche);
    }

    private void take(String role, Column column) {
        found.merge(
                role,
                List.of(column),
                (some, more) -> Stream.concat(some.stream(), more.stream()).toList());
    }

    private Stream<Column> free() {
        return table.columns().stream().filter(column -> !isTaken(column));
    }

    private boolean isTaken(Column column) {
        return found.values().stream().anyMatch(taken -> taken.contains(column));
    }
}
