package dev.ballast.files.series;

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
import java.util.List;
import java.util.Optional;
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
        RISES
    }

    /** What the study says, where it says anything. The unit is of rates of exit and of rises. */
    public record Options(Optional<Exits> exits, Optional<Salaries> salaries, Optional<RateUnit> unit) {
        public static final Options NONE = new Options(Optional.empty(), Optional.empty(), Optional.empty());
    }

    private static final List<List<String>> REQUIRED = List.of(
            List.of("age", "x", "age x"),
            List.of("l", "lx", "members", "in service"),
            List.of("w", "wx", "withdrawals"),
            List.of("d", "dx", "deaths"),
            List.of("s", "sx", "salary", "salary scale"));
    private static final List<String> ILL_HEALTH = List.of("i", "ix", "ill health"),
            RETIREMENTS = List.of("r", "rx", "retirements", "age retirements");
    private static final Pattern OF_RATES =
            Pattern.compile("(?i)\\brates?\\b|probabilit|%|\u2030|per ?(cent|mille|thousand|1)");

    private final Table table;
    private final Options options;
    private final Column ages, members, withdrawals, deaths, salaries;
    private final Optional<Column> illHealth;

    private ServiceTableFile(Table table, Options options) {
        this.table = table;
        this.options = options;
        TableSigns.requireRolesAmong(
                table,
                Stream.concat(REQUIRED.stream(), Stream.of(ILL_HEALTH, RETIREMENTS))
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
        members = required.get(1);
        withdrawals = required.get(2);
        deaths = required.get(3);
        salaries = required.get(4);
        illHealth = table.find(ILL_HEALTH.toArray(String[]::new));
    }

    public static ServiceTable read(Table table, Options options, Notes notes) {
        ServiceTableFile file = new ServiceTableFile(table, options);
        ServiceTable read = file.read();
        List<Column> known = Stream.of(
                        List.of(file.ages, file.members, file.salaries),
                        file.exits(),
                        table.findAll(RETIREMENTS.toArray(String[]::new)))
                .flatMap(List::stream)
                .toList();
        UnusedColumns.warn(table, TableSigns.unexplained(table, known), notes);
        return read;
    }

    private ServiceTable read() {
        Problems problems = new Problems();
        problems.check(this::requireExitsSettled);
        Optional<Integer> firstAge = problems.attempt(() -> firstOfConsecutive(ages, table.rows()));
        Optional<List<Double>> pay = problems.attempt(this::salaryLevels);
        Optional<List<ServiceTable.Row>> rows = pay.flatMap(levels -> problems.attempt(() ->
                Problems.readAll(IntStream.range(0, levels.size()).boxed().toList(), i -> {
                    Row row = table.rows().get(i);
                    double exposed = areRates() ? 1 : positive(members, row);
                    double leaving = exit(withdrawals, row)
                            + illHealth.map(column -> exit(column, row)).orElse(0.0);
                    return members.place(row)
                            .build(() -> new ServiceTable.Row(
                                    exit(deaths, row) / exposed, leaving / exposed, levels.get(i)));
                })));
        problems.refuseIfAny();
        return new ServiceTable(firstAge.orElseThrow(), rows.orElseThrow());
    }

    private List<Column> exits() {
        return Stream.concat(Stream.of(withdrawals, deaths), illHealth.stream()).toList();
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
        List<Row> early = table.rows().subList(0, table.rows().size() / 2);
        double fall = members.number(table.rows().get(0))
                - members.number(table.rows().get(early.size()));
        double left = early.stream()
                .mapToDouble(row -> exits().stream()
                        .mapToDouble(column -> column.number(row))
                        .sum())
                .sum();
        boolean named = exits().stream()
                .anyMatch(column -> OF_RATES.matcher(column.heading().text()).find()
                        || table.rows().stream().anyMatch(column::isPerCent));
        if (named || left < fall / 4) {
            throw table.ask(
                    withdrawals.place(),
                    named
                            ? "The exits are written as rates, and would be read as numbers of members."
                            : "The exits are far too few to explain the fall in members, and may be rates.",
                    List.of(
                            Answer.of("exits", "rates", "if each is a yearly chance"),
                            Answer.of("exits", "counts", "if each is a number of members")));
        }
        Optional<Double> scale = AmountSigns.scale(members.heading().text());
        if (exits().stream()
                .anyMatch(column -> !AmountSigns.scale(column.heading().text()).equals(scale))) {
            throw table.ask(
                    members.place(),
                    "The headings put members and exits on different scales. If they are, put them on one.",
                    List.of(Answer.of("exits", "counts", "if they are on one scale already")));
        }
    }

    private List<Double> salaryLevels() {
        if (options.salaries().equals(Optional.of(Salaries.RISES))) {
            List<Double> levels = new ArrayList<>(List.of(1.0));
            Problems.readAll(
                            table.rows().subList(0, table.rows().size() - 1),
                            row -> RateUnit.read(salaries, row, options.unit(), RateUnit.PLAUSIBLE_RATE))
                    .forEach(rise -> levels.add(levels.get(levels.size() - 1) * (1 + rise)));
            return levels;
        }
        List<Double> written = Problems.readAll(table.rows(), salaries::number);
        boolean likeRises = written.get(written.size() - 1) < 0.7 * written.get(0)
                || Collections.max(written) < RateUnit.PLAUSIBLE_RATE
                || salaries.heading().text().matches("(?is).*(increase|rise|growth).*");
        if (options.salaries().isEmpty() && likeRises) {
            throw table.ask(
                    salaries.place(),
                    "These look like yearly rises, and would be read as salaries.",
                    List.of(
                            Answer.of("salaries", "rises", "if each is the rise to the next age"),
                            Answer.of("salaries", "levels", "if they are salaries, on any scale")));
        }
        return Problems.readAll(table.rows(), row -> positive(salaries, row));
    }

    private static int firstOfConsecutive(Column ages, List<Row> rows) {
        List<Double> written = Problems.readAll(rows, ages::nonNegative);
        int first = written.get(0).intValue();
        for (int i = 0; i < rows.size(); i++) {
            if (written.get(i) != first + i) {
                throw ages.place(rows.get(i))
                        .refuse(
                                "Age " + ages.text(rows.get(i)) + " stands where " + (first + i) + " should.",
                                "Give one row for each whole age, youngest first.");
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
