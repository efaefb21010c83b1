package dev.ballast.files.members;

import dev.ballast.domain.Require;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what a row's member has earned, tranche by tranche. */
final class Earnings {
    private static final Pattern NOT_A_TRANCHE =
            Label.anyOf("totals?|lump sum|cash|pcls|spouses?|survivors?|contingent|bridg(e|ing)|temporary");

    private final MemberTable source;
    private final MemberColumns columns;
    private final YearlyAmounts amounts;
    private final List<Tranche> tranches;
    private final OptionalInt undivided;
    /** By a tranche's number plus one, after those for the undivided pension. */
    private final List<List<PensionSource>> sources;

    private final Map<String, Integer> byCell = new HashMap<>();
    private final Map<String, BadInputException> questions = new HashMap<>();
    private final List<List<ServiceColumn>> services;

    Earnings(MemberTable source, YearlyAmounts amounts) {
        this.source = source;
        this.amounts = amounts;
        columns = source.columns();
        tranches = source.context().benefits().tranches();
        sources = IntStream.range(PensionSource.UNDIVIDED, tranches.size())
                .mapToObj(tranche -> columns.pensions().stream()
                        .filter(pension -> pension.tranche() == tranche)
                        .toList())
                .toList();
        services = IntStream.range(0, tranches.size())
                .mapToObj(tranche -> ServiceColumn.of(columns.service(tranche)))
                .toList();
        undivided = source.layout()
                .tranche()
                .map(name -> OptionalInt.of(number(name)))
                .orElse(tranches.size() == 1 ? OptionalInt.of(0) : OptionalInt.empty());
        columns.pensions().stream()
                .filter(pension -> pension.columns().size() > 1)
                .forEach(pension ->
                        source.state("Added up as one pension: " + MemberTable.labels(pension.columns()) + "."));
    }

    /** The sum of the tranches' service, if the row divides it. */
    OptionalDouble dividedService(Row row) {
        return IntStream.range(0, tranches.size())
                .boxed()
                .flatMapToDouble(number -> service(number, row).stream())
                .reduce(Double::sum);
    }

    /**
     * A stated pension comes before one worked out from salary and service, and a tranche's own column before the total.
     *
     * @param salary an active's, for a year
     */
    double[] pensions(Row row, Status status, OptionalDouble salary, OptionalDouble service) {
        double[] pensions = new double[tranches.size()];
        OptionalDouble total = stated(PensionSource.UNDIVIDED, row, status);
        // A file of mixed statuses often has a zero or a dash where a column does not apply.
        boolean hasTotal = total.isPresent() && (total.getAsDouble() != 0 || salary.isEmpty() || service.isEmpty());
        boolean divided = false, anyEmpty = false, anyEarned = false;
        for (int number = 0; number < pensions.length; number++) {
            OptionalDouble stated = stated(number, row, status);
            OptionalDouble served = salary.isPresent() ? service(number, row) : OptionalDouble.empty();
            anyEmpty |= stated.isEmpty() && served.isEmpty();
            if (stated.isPresent() || served.isPresent()) {
                boolean isEarned = served.isPresent() && stated.orElse(0) == 0;
                divided = true;
                anyEarned |= isEarned;
                pensions[number] = isEarned ? earned(number, salary, served.getAsDouble()) : stated.getAsDouble();
            }
        }
        if (divided) {
            source.findings().noteIf(anyEmpty, Finding.EMPTY_TRANCHE, row.line());
            if (hasTotal) {
                compare(row, total.getAsDouble(), DoubleStream.of(pensions).sum(), anyEarned);
            }
        } else if (hasTotal) {
            pensions[trancheOf(row)] = total.getAsDouble();
        } else if (salary.isPresent() && service.isPresent()) {
            pensions[trancheOf(row)] = earned(trancheOf(row), salary, service.getAsDouble());
        } else {
            throw new Place(source.table().file(), row.line(), "")
                    .refuse(
                            "This member has no pension, and none can be worked out.",
                            "Give a pension, or for an active a salary and service.");
        }
        return pensions;
    }

    private void compare(Row row, double total, double sum, boolean anyEarned) {
        source.findings()
                .noteIf(Math.abs(total - sum) > 1 && (total > 0 || anyEarned), Finding.TRANCHES_DIFFER, row.line());
        if (!anyEarned && total > 0 && Math.abs(total - sum) > 1 && !LenientCells.agree(total, sum)) {
            throw questions.computeIfAbsent("total", unused -> whichTotal(row));
        }
    }

    private BadInputException whichTotal(Row row) {
        List<Column> totals = sources.get(0).stream()
                .flatMap(pension -> pension.columns().stream())
                .toList();
        List<Answer> answers = new ArrayList<>();
        IntStream.range(0, tranches.size())
                .filter(number -> totals.size() == 1
                        && sources.get(number + 1).isEmpty()
                        && !columns.isNamed(MemberField.PENSION))
                .forEach(number -> answers.add(source.naming(
                        Map.of(columns.pensionRole(number), totals), "if it is that tranche alone, and no total")));
        answers.add(MemberTable.ignoring(totals, "if the tranches' columns hold every pension in full"));
        return source.ask(
                MemberTable.labels(totals) + " differs from the sum of the tranches, first at line " + row.line()
                        + ". Every part of a pension needs a tranche's column.",
                answers);
    }

    /** Where several columns could hold the pension, those that are filled must agree. */
    private OptionalDouble stated(int tranche, Row row, Status status) {
        OptionalDouble found = OptionalDouble.empty();
        boolean clash = false;
        for (PensionSource pension : sources.get(tranche + 1)) {
            if (!pension.isFilled(row) || (pension.named() && !pension.isFor(status))) {
                continue;
            }
            double amount = amounts.sum(pension.columns(), row).orElse(0);
            if (amount != 0 && pension.named() && pension.status().equals(Optional.of(status))) {
                return OptionalDouble.of(amount);
            }
            clash |= amount != 0
                    && (!pension.isFor(status)
                            || (found.orElse(0) != 0 && !LenientCells.agree(found.getAsDouble(), amount)));
            if (found.orElse(0) == 0 && pension.isFor(status)) {
                found = OptionalDouble.of(amount);
            }
        }
        if (clash) {
            throw questions.computeIfAbsent(columns.pensionRole(tranche), unused -> whichPension(tranche, row));
        }
        return found;
    }

    private BadInputException whichPension(int tranche, Row row) {
        List<PensionSource> rivals = sources.get(tranche + 1);
        List<Column> all =
                rivals.stream().flatMap(pension -> pension.columns().stream()).toList();
        List<Answer> answers = new ArrayList<>();
        answers.add(source.naming(
                Map.of(columns.pensionRole(tranche), all),
                "if each member's pension is " + (all.size() > 1 ? "their sum" : "this, whatever their status")));
        Map<String, List<Column>> byStatus = new TreeMap<>();
        rivals.forEach(pension ->
                pension.status().ifPresent(status -> byStatus.put(PensionSource.roleFor(status), pension.columns())));
        if (tranche == PensionSource.UNDIVIDED && !byStatus.isEmpty()) {
            answers.add(
                    source.naming(byStatus, "if each is the whole pension of that status, and nothing to the others"));
        }
        for (PensionSource pension : rivals.size() > 1 ? rivals : List.<PensionSource>of()) {
            answers.add(MemberTable.ignoring(pension.columns(), "if the rest give every pension in full"));
        }
        return source.ask(
                "The pension could be in " + MemberTable.labels(all) + ", and at line " + row.line()
                        + " they differ, or are for another status.",
                answers);
    }

    private OptionalDouble service(int tranche, Row row) {
        OptionalDouble years = ServiceColumn.sum(services.get(tranche), row);
        return years.isEmpty()
                ? years
                : OptionalDouble.of(years.getAsDouble() / Particulars.sharing(columns, source.layout(), row));
    }

    private double earned(int number, OptionalDouble salary, double service) {
        Tranche tranche = tranches.get(number);
        if (tranche.accrual() == 0 && service > 0) {
            throw source.table()
                    .headerPlace()
                    .refuse(
                            "Service in the tranche " + tranche.name() + " cannot be turned into pension.",
                            "Give the tranche an accrual, or the file a column of pensions.");
        }
        return tranche.accrual() * service * salary.orElseThrow();
    }

    /** Of a pension or service that the columns do not divide. */
    private int trancheOf(Row row) {
        Optional<Column> column = columns.filled(MemberField.TRANCHE, row);
        if (column.isPresent()) {
            return byCell.computeIfAbsent(column.get().text(row), cell -> trancheCalled(cell, column.get()));
        }
        return undivided.orElseThrow(
                () -> source.table()
                        .headerPlace()
                        .refuse(
                                "There are " + tranches.size()
                                        + " tranches, and some rows do not divide their pension or service between them.",
                                "Add columns such as pension_" + tranches.get(0).name() + " or service_"
                                        + tranches.get(0).name()
                                        + ", or name under columns the one that gives each row's tranche. Only if all of it belongs to one, set tranche to that."));
    }

    private int trancheCalled(String cell, Column column) {
        Label label = Label.of(cell);
        return source.layout()
                .codes()
                .tranche(cell)
                .map(this::number)
                .or(() -> IntStream.range(0, tranches.size())
                        .boxed()
                        .filter(number ->
                                Label.of(tranches.get(number).name()).compact().equals(label.compact()))
                        .findFirst())
                .or(() -> Optional.of(0).filter(unused -> tranches.size() == 1 && !label.has(NOT_A_TRANCHE)))
                .orElseThrow(() -> questions.computeIfAbsent(
                        "tranche " + cell,
                        unused -> source.ask(
                                Wording.quote(cell) + ", in " + column.label()
                                        + ", is not one of the study's tranches.",
                                meanings(cell))));
    }

    private List<Answer> meanings(String cell) {
        Codes codes = source.layout().codes();
        return Stream.concat(
                        tranches.stream()
                                .map(tranche -> codes.with(
                                        "tranche",
                                        Map.of(cell, tranche.name()),
                                        "if it is more pension under that tranche's rules")),
                        Stream.of(codes.with(
                                "tranche",
                                Map.of(cell, Codes.EXCLUDE),
                                "if it is a total, or the scheme's rules provide it, or it is not owed")))
                .toList();
    }

    private int number(Node name) {
        List<String> names = source.trancheNames();
        return name.place().build(() -> {
            Require.that(
                    names.contains(name.asText()),
                    "There is no tranche %s.",
                    Wording.suggest(name.asText(), new TreeSet<>(names)),
                    Wording.quote(name.asText()));
            return names.indexOf(name.asText());
        });
    }
}
