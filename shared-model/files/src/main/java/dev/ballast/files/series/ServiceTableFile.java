package dev.ballast.files.series;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.scheme.ServiceTable;
import dev.ballast.files.Notes;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.AmountSigns;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.TableSigns;
import dev.ballast.files.table.UnusedColumns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a service table laid out like Ngwira's (2004) table B.1: members in service and their exits, by age. */
public final class ServiceTableFile {
    /** What the columns of exits hold. */
    public enum Exits {
        COUNTS,
        RATES
    }

    /** What the column of salaries holds. */
    public enum Salaries {
        LEVELS,
        RISES,
        /** 1 plus the rise. */
        FACTORS
    }

    /** What the study says, where it says anything. The unit is of rates of exit and of rises. */
    public record Options(Optional<Exits> exits, Optional<Salaries> salaries, Optional<RateUnit> unit) {
        public static final Options NONE = new Options(Optional.empty(), Optional.empty(), Optional.empty());
    }

    private static final List<String> MEMBERS = List.of("l", "lx", "members", "in service", "active members");
    private static final List<List<String>> REQUIRED = List.of(
            List.of("age", "x", "age x"),
            List.of("w", "wx", "withdrawals"),
            List.of("d", "dx", "deaths"),
            List.of("s", "sx", "salary", "salary scale"));
    private static final List<String> ILL_HEALTH = List.of("i", "ix", "ill health", "ill health retirements"),
            OTHER_LEAVERS = List.of("other_leavers"),
            RETIREMENTS = List.of("r", "rx", "retirements", "age retirements");
    private static final Pattern OF_RATES =
            Pattern.compile("(?i)\\brates?\\b|probabilit|%|\u2030|per ?(cent|mille|thousand|1)");

    private final Table table;
    private final List<Row> rows;
    private final Options options;
    private final Column ages, deaths, salaries;
    private final List<Column> leavers;

    /** Rates of exit need no numbers in service. */
    private final Optional<Column> members;

    private ServiceTableFile(Table table, Options options) {
        this.table = table;
        this.options = options;
        TableSigns.requireRolesAmong(
                table,
                Stream.concat(REQUIRED.stream(), Stream.of(MEMBERS, ILL_HEALTH, OTHER_LEAVERS, RETIREMENTS))
                        .flatMap(List::stream)
                        .toList());
        List<Column> required = Problems.readAll(
                REQUIRED,
                names -> table.find(names.toArray(String[]::new))
                        .orElseThrow(() -> table.headerPlace()
                                .refuse(
                                        "There is no column " + Wording.quote(names.get(0)) + ".",
                                        "Give one that role under columns, or head it with any of: "
                                                + String.join(", ", names) + ".")));
        ages = required.get(0);
        deaths = required.get(2);
        salaries = required.get(3);
        leavers = Stream.concat(
                        Stream.of(required.get(1)),
                        Stream.of(ILL_HEALTH, OTHER_LEAVERS)
                                .flatMap(names -> table.find(names.toArray(String[]::new)).stream()))
                .toList();
        members = table.find(MEMBERS.toArray(String[]::new));
        rows = table.rows().stream().allMatch(ages::isNumber)
                ? table.rows().stream()
                        .sorted(Comparator.comparingDouble(ages::number))
                        .toList()
                : table.rows();
    }

    public static ServiceTable read(Table table, Options options, Notes notes) {
        ServiceTableFile file = new ServiceTableFile(table, options);
        ServiceTable read = file.read();
        List<Column> known = Stream.of(
                        List.of(file.ages, file.salaries),
                        file.members.stream().toList(),
                        file.exits(),
                        file.retirements())
                .flatMap(List::stream)
                .toList();
        List<Column> unused = TableSigns.unexplained(table, known);
        file.refuseToLeaveOut(unused.stream().filter(file::holdsLeavers).toList());
        UnusedColumns.warn(table, unused, notes);
        return read;
    }

    private ServiceTable read() {
        Problems problems = new Problems();
        problems.check(this::requireExitsSettled);
        Optional<Integer> firstAge = problems.attempt(() -> firstOfConsecutive(ages, rows));
        Optional<List<Double>> pay = problems.attempt(this::salaryLevels);
        Optional<List<ServiceTable.Row>> byAge = pay.flatMap(levels -> problems.attempt(() ->
                Problems.readAll(IntStream.range(0, levels.size()).boxed().toList(), i -> {
                    Row row = rows.get(i);
                    double exposed = areRates() ? 1 : positive(inService(), row);
                    double leaving = leavers.stream()
                            .mapToDouble(column -> exit(column, row))
                            .reduce(0, Double::sum);
                    return members.orElse(deaths)
                            .place(row)
                            .build(() -> new ServiceTable.Row(
                                    exit(deaths, row) / exposed, leaving / exposed, levels.get(i)));
                })));
        problems.refuseIfAny();
        return new ServiceTable(firstAge.orElseThrow(), byAge.orElseThrow());
    }

    private Column inService() {
        return members.orElseThrow(() -> table.ask(
                table.headerPlace(),
                "There is no column \"l\", for the members in service.",
                List.of(
                        Answer.columns(Map.of("l", "COLUMN"), "with its name or number for COLUMN"),
                        Answer.of("exits", "rates", "if each exit is a yearly chance"))));
    }

    private List<Column> exits() {
        return Stream.concat(leavers.stream(), Stream.of(deaths)).toList();
    }

    private List<Column> retirements() {
        return table.findAll(RETIREMENTS.toArray(String[]::new));
    }

    /** Leavers who are left out would stay in service and earn more pension. */
    private void refuseToLeaveOut(List<Column> exits) {
        if (exits.isEmpty()) {
            return;
        }
        List<String> names = exits.stream().map(Column::reference).toList(),
                roles =
                        Stream.of(ILL_HEALTH, OTHER_LEAVERS)
                                .filter(role -> table.findAll(role.toArray(String[]::new))
                                        .isEmpty())
                                .map(role -> role.get(0))
                                .toList();
        List<Answer> answers = new ArrayList<>();
        if (names.size() <= roles.size()) {
            Map<String, String> byRole = new TreeMap<>();
            IntStream.range(0, names.size()).forEach(i -> byRole.put(roles.get(i), names.get(i)));
            answers.add(Answer.columns(byRole, "if they leave service, as withdrawals do"));
        }
        answers.add(Answer.ignoring(names, "if they are retirements, or have been added to the withdrawals"));
        throw table.ask(
                table.headerPlace(),
                "Exits would be left out: " + exits.stream().map(Column::label).collect(joining(", ")) + ".",
                answers);
    }

    private boolean holdsLeavers(Column unused) {
        List<Decrement> named = Decrement.in(unused.heading().whole());
        return total(List.of(unused), rows) > 0
                && !isTotalOfExits(unused)
                && (named.isEmpty()
                        ? explainsFall(unused)
                        : named.contains(Decrement.ILL_HEALTH) || named.contains(Decrement.WITHDRAWAL));
    }

    /** Whether it makes up the fall in members that the known exits leave, in the years before anyone retires. */
    private boolean explainsFall(Column unused) {
        List<Row> early = early();
        double unexplained = areRates() ? 0 : fallOver(early) - total(exits(), early) - total(retirements(), early);
        double own = total(List.of(unused), early);
        return own > 0 && Math.abs(own - unexplained) < own / 10;
    }

    private boolean isTotalOfExits(Column unused) {
        double own = total(List.of(unused), early());
        return unused.heading().whole().matches("(?is).*(total|\\ball\\b).*") && own >= total(leavers, early());
    }

    private List<Row> early() {
        return rows.subList(0, rows.size() / 2);
    }

    private double fallOver(List<Row> early) {
        return inService().number(rows.get(0)) - inService().number(rows.get(early.size()));
    }

    private static double total(List<Column> columns, List<Row> some) {
        return columns.stream()
                .flatMapToDouble(
                        column -> some.stream().filter(column::isNumber).mapToDouble(column::number))
                .sum();
    }

    private boolean areRates() {
        return options.exits().equals(Optional.of(Exits.RATES));
    }

    private double exit(Column column, Row row) {
        double written = column.nonNegative(row);
        return areRates() ? RateUnit.read(column, row, options.unit(), 1) : written;
    }

    /** Counts of exits account for the fall in members, in the early years at least, before anyone retires. */
    private void requireExitsSettled() {
        if (areRates() && options.unit().isEmpty()) {
            exits().forEach(column -> new RateSigns(table, column).requireNoScale());
        }
        if (options.exits().isPresent()) {
            return;
        }
        double fall = fallOver(early()), left = total(exits(), early());
        boolean named = exits().stream()
                .anyMatch(column -> OF_RATES.matcher(column.heading().text()).find()
                        || table.rows().stream().anyMatch(column::isPerCent));
        if (named || left < fall / 4) {
            throw table.ask(
                    leavers.get(0).place(),
                    named
                            ? "The exits are written as rates, and would be read as numbers of members."
                            : "The exits are far too few to explain the fall in members, and may be rates.",
                    List.of(
                            Answer.of("exits", "rates", "if each is a yearly chance"),
                            Answer.of("exits", "counts", "if each is a number of members")));
        }
        Optional<Double> scale = AmountSigns.scale(inService().heading().text());
        if (exits().stream()
                .anyMatch(column -> !AmountSigns.scale(column.heading().text()).equals(scale))) {
            throw table.ask(
                    inService().place(),
                    "The headings put members and exits on different scales. If they are, put them on one.",
                    List.of(Answer.of("exits", "counts", "if they are on one scale already")));
        }
    }

    private List<Double> salaryLevels() {
        Salaries kind = options.salaries().orElse(Salaries.LEVELS);
        if (kind != Salaries.LEVELS) {
            List<Double> levels = new ArrayList<>(List.of(1.0));
            Problems.readAll(
                            rows.subList(0, rows.size() - 1),
                            row -> kind == Salaries.FACTORS
                                    ? positive(salaries, row)
                                    : 1 + RateUnit.read(salaries, row, options.unit(), RateUnit.PLAUSIBLE_RATE))
                    .forEach(growth -> levels.add(levels.get(levels.size() - 1) * growth));
            return levels;
        }
        List<Double> written = Problems.readAll(rows, salaries::number);
        boolean likeFactors = RateSigns.looksLikeGrowthFactors(written);
        boolean likeRises = written.get(written.size() - 1) < 0.7 * written.get(0)
                || Collections.max(written) < RateUnit.PLAUSIBLE_RATE
                || salaries.heading().text().matches("(?is).*(increase|rise|growth).*");
        if (options.salaries().isEmpty() && (likeRises || likeFactors)) {
            throw table.ask(
                    salaries.place(),
                    "These look like yearly rises, and would be read as salaries.",
                    List.of(
                            likeFactors
                                    ? Answer.of("salaries", "factors", "if 1.03 is a rise of 3% to the next age")
                                    : Answer.of("salaries", "rises", "if each is the rise to the next age"),
                            Answer.of("salaries", "levels", "if they are salaries, on any scale")));
        }
        return Problems.readAll(rows, row -> positive(salaries, row));
    }

    private static int firstOfConsecutive(Column ages, List<Row> rows) {
        List<Double> written = Problems.readAll(rows, ages::nonNegative);
        int first = written.get(0).intValue();
        for (int i = 0; i < rows.size(); i++) {
            if (written.get(i) != first + i) {
                throw ages.place(rows.get(i))
                        .refuse(
                                "Age " + ages.text(rows.get(i)) + " stands where " + (first + i) + " should.",
                                "Give one row for each whole age.");
            }
        }
        return first;
    }

    private static double positive(Column column, Row row) {
        double value = column.number(row);
        if (value <= 0) {
            throw column.place(row)
                    .refuse(column.text(row) + " is not above zero.", "Correct it, or end the table before this row.");
        }
        return value;
    }
}
