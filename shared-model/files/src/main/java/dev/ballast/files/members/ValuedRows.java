package dev.ballast.files.members;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.members.Status;
import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.DateColumns;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which rows are valued, and with what status. Those of the excluded and the dead are not. */
final class ValuedRows {
    private static final Pattern YES = Pattern.compile("(?i)y|yes|true|1|x|dead|died|deceased");

    private final MemberTable source;
    private final List<Row> rows;
    private final Optional<Status> usual;
    private final @Nullable Status[] statuses;
    private final UnknownCodes unknown;
    private final BitSet unreadable = new BitSet();
    private final Map<String, Optional<Status>> byCode = new HashMap<>();

    ValuedRows(MemberTable source, Problems problems) {
        this.source = source;
        rows = source.table().rows();
        usual = usualStatus(source);
        unknown = new UnknownCodes(
                source,
                "status",
                "active, deferred, pensioner, dependant or exclude",
                source.layout().codes()::knowsStatus);
        statuses = new Status[rows.size()];
        BitSet dead = source.columns()
                .get(MemberField.DATE_OF_DEATH)
                .map(column -> dead(column, problems))
                .orElseGet(BitSet::new);
        for (int index = 0, first = 0; index < statuses.length; index++) {
            Row row = rows.get(index);
            if (!carriesOn(index)) {
                first = index;
            }
            Row details = rows.get(first);
            if (dead.get(first)) {
                source.findings().note(Finding.DEAD, row.line());
                continue;
            }
            Optional<Optional<Status>> status = problems.attempt(() -> status(details));
            boolean excluded = source.columns()
                    .filled(MemberField.TRANCHE, row)
                    .filter(column -> source.layout().codes().excludesTranche(column.text(row)))
                    .isPresent();
            source.findings().noteIf(excluded, Finding.NOT_A_PENSION, row.line());
            source.findings()
                    .noteIf(
                            usual.isPresent()
                                    && source.columns()
                                            .get(MemberField.STATUS)
                                            .filter(column ->
                                                    column.text(details).isEmpty())
                                            .isPresent(),
                            Finding.NO_STATUS,
                            row.line());
            statuses[index] = excluded ? null : status.flatMap(known -> known).orElse(null);
            unreadable.set(index, status.isEmpty());
            source.findings().noteIf(status.isPresent() && status.get().isEmpty(), Finding.EXCLUDED, row.line());
        }
    }

    /** The status of rows that have none: the study's, or the one that the sheet is named for. */
    static Optional<Status> usualStatus(MemberTable source) {
        Optional<Status> stated = source.layout().status();
        if (source.columns().get(MemberField.STATUS).isPresent()) {
            return stated;
        }
        String name = source.table().caption().name();
        Optional<Status> named = source.layout().codes().statusNamed(name);
        if (stated.isPresent() && named.isPresent() && !stated.equals(named)) {
            throw source.ask(
                    "The study says that these members are " + stated.get().key()
                            + ", and the table's name that they are "
                            + named.get().key() + ". Remove status if the name is right.",
                    List.of(source.layout()
                            .codes()
                            .with("status", Map.of(name, stated.get().key()), "if the name is wrong")));
        }
        return stated.or(() -> named);
    }

    /** Null for a row that is not valued. */
    @Nullable
    Status at(int index) {
        return statuses[index];
    }

    /** Whether the row is for another tranche of the member above, and leaves out who that is. */
    boolean carriesOn(int index) {
        Row row = rows.get(index);
        MemberColumns columns = source.columns();
        return index > 0
                && columns.filled(MemberField.TRANCHE, row).isPresent()
                && columns.get(MemberField.ID).isPresent()
                && Particulars.birth(columns, row).isEmpty()
                && columns.filled(MemberField.STATUS, row).stream()
                        .allMatch(status -> status.text(row).equals(status.text(rows.get(index - 1))))
                && Stream.of(MemberField.ID, MemberField.DATE_OF_DEATH)
                        .allMatch(field -> columns.filled(field, row).isEmpty());
    }

    /** Those that some valued row has. */
    List<Status> statuses() {
        return Stream.of(statuses).filter(Objects::nonNull).distinct().toList();
    }

    boolean isUnreadable(int index) {
        return unreadable.get(index);
    }

    Stream<Row> valued() {
        return valued(status -> true);
    }

    Stream<Row> valued(Predicate<Status> wanted) {
        return IntStream.range(0, statuses.length)
                .filter(index -> {
                    Status status = statuses[index];
                    return status != null && wanted.test(status);
                })
                .mapToObj(rows::get);
    }

    Stream<Row> valued(Status wanted) {
        return valued(status -> status == wanted);
    }

    /** Empty for a row that the study excludes. */
    Optional<Status> status(Row row) {
        Optional<Column> column = source.columns().filled(MemberField.STATUS, row);
        if (column.isPresent()) {
            return byCode.computeIfAbsent(column.get().text(row), code -> {
                if (!source.layout().codes().knowsStatus(code)) {
                    throw unknown.question(column.get(), rows.stream(), row);
                }
                return source.layout().codes().status(code);
            });
        }
        if (usual.isEmpty()) {
            throw source.columns()
                    .get(MemberField.STATUS)
                    .orElseThrow()
                    .place(row)
                    .refuse(
                            "The cell is empty.",
                            "Fill it in, or set status if every such row has the same, or list the column under fill_down if each is as the row above."
                                    + " If this row is a total, start it with Total.");
        }
        return usual;
    }

    /** Whoever died after the valuation date was alive on it. */
    private BitSet dead(Column column, Problems problems) {
        LocalDate valuationDate = source.context().valuationDate();
        DateColumns dates = Particulars.dates(source, source.columns().dates(), valuationDate.getYear());
        BitSet dead = new BitSet();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            if (LenientCells.isNothing(column.text(row)) || column.text(row).equalsIgnoreCase("alive")) {
                continue;
            }
            Optional<Optional<Status>> status = new Problems().attempt(() -> status(row));
            if (status.equals(Optional.of(Optional.of(Status.DEPENDANT)))
                    && !source.columns().isNamed(MemberField.DATE_OF_DEATH)) {
                throw source.ask(
                        column.label()
                                + " is filled in for a dependant, and could be their own death or the late member's."
                                + " If it is the member's, and others in the file have died, empty the dependants' cells.",
                        List.of(
                                source.naming(
                                        MemberField.DATE_OF_DEATH,
                                        column,
                                        "if it is always the death of the row's own person"),
                                MemberTable.ignoring(List.of(column), "if everyone in the file is alive")));
            }
            boolean excluded = status.isPresent() && status.get().isEmpty();
            dead.set(
                    index,
                    !excluded
                            && problems.attempt(
                                            () -> YES.matcher(column.text(row)).matches()
                                                    || !dates.read(column, row).isAfter(valuationDate))
                                    .orElse(false));
        }
        source.columns().get(MemberField.ID).ifPresent(ids -> addOtherRowsOf(dead, ids));
        return dead;
    }

    /** A death may be on only one of a member's rows. A survivor may share the id, and has another age. */
    private void addOtherRowsOf(BitSet dead, Column ids) {
        Function<Row, List<String>> person = row -> List.of(ids.text(row), Particulars.birth(source.columns(), row));
        Set<List<String>> people = dead.stream()
                .mapToObj(rows::get)
                .filter(row -> !ids.text(row).isEmpty())
                .map(person)
                .collect(toSet());
        for (int index = 0; index < rows.size() && !people.isEmpty(); index++) {
            if (people.contains(person.apply(rows.get(index)))) {
                dead.set(index);
            }
        }
    }
}
