package dev.ballast.files.members;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.Require;
import dev.ballast.domain.members.Tranche;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.yaml.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads what a row's member has earned, tranche by tranche. */
final class Earnings {
    private final Table table;
    private final MemberColumns columns;
    private final List<Tranche> tranches;
    private final OptionalInt undivided;
    private final Findings findings;

    Earnings(Table table, MemberColumns columns, List<Tranche> tranches, Optional<Node> stated, Findings findings) {
        this.table = table;
        this.columns = columns;
        this.tranches = tranches;
        this.findings = findings;
        Map<String, Integer> numbers = IntStream.range(0, tranches.size())
                .boxed()
                .collect(toMap(number -> tranches.get(number).name(), number -> number));
        undivided = stated.map(name -> OptionalInt.of(name.place().build(() -> {
                    Require.that(
                            numbers.containsKey(name.asText()),
                            "There is no tranche %s.",
                            Wording.suggest(name.asText(), new TreeSet<>(numbers.keySet())),
                            Wording.quote(name.asText()));
                    return requireNonNull(numbers.get(name.asText()));
                })))
                .orElse(tranches.size() == 1 ? OptionalInt.of(0) : OptionalInt.empty());
    }

    /** The sum of the tranches' service, if the row divides it. */
    OptionalDouble dividedService(Row row) {
        return IntStream.range(0, tranches.size())
                .boxed()
                .flatMap(number -> columns.service(number, row).stream())
                .mapToDouble(column -> column.nonNegative(row))
                .reduce(Double::sum);
    }

    /**
     * A stated pension comes before one worked out from salary and service, and a tranche's own column before the total.
     *
     * @param salary an active's, as the row states it
     */
    double[] pensions(Row row, OptionalDouble salary, OptionalDouble service) {
        double[] pensions = new double[tranches.size()];
        // A file of mixed statuses often has a zero or a dash where a column does not apply.
        Optional<Column> total = columns.filled(MemberField.PENSION, row)
                .filter(column -> column.number(row) != 0 || salary.isEmpty() || service.isEmpty());
        boolean divided = false, anyEmpty = false;
        for (int number = 0; number < pensions.length; number++) {
            Optional<Column> stated = columns.pension(number, row);
            Optional<Column> served = columns.service(number, row).filter(unused -> salary.isPresent());
            anyEmpty |= stated.isEmpty() && served.isEmpty();
            if (stated.isPresent() || served.isPresent()) {
                divided = true;
                pensions[number] = stated.filter(column -> served.isEmpty() || column.number(row) != 0)
                                .isPresent()
                        ? stated.get().nonNegative(row)
                        : earned(number, salary, served.orElseThrow().nonNegative(row));
            }
        }
        if (divided) {
            findings.noteIf(anyEmpty, Finding.EMPTY_TRANCHE, row.line());
            findings.noteIf(
                    total.filter(column -> Math.abs(column.number(row)
                                            - DoubleStream.of(pensions).sum())
                                    > 1)
                            .isPresent(),
                    Finding.TRANCHES_DIFFER,
                    row.line());
        } else if (total.isPresent()) {
            pensions[undividedTranche()] = total.get().nonNegative(row);
        } else if (salary.isPresent() && service.isPresent()) {
            pensions[undividedTranche()] = earned(undividedTranche(), salary, service.getAsDouble());
        } else {
            throw new Place(table.file(), row.line(), "")
                    .refuse(
                            "This member has no pension, and none can be worked out.",
                            "Give a pension, or for an active a salary and service. Name any column that is not recognised under columns.");
        }
        return pensions;
    }

    private double earned(int number, OptionalDouble salary, double service) {
        Tranche tranche = tranches.get(number);
        if (tranche.accrual() == 0 && service > 0) {
            throw table.headerPlace()
                    .refuse(
                            "Service in the tranche " + tranche.name() + " cannot be turned into pension.",
                            "Give the tranche an accrual, or the file a column of pensions.");
        }
        return tranche.accrual() * service * salary.orElseThrow();
    }

    private int undividedTranche() {
        return undivided.orElseThrow(() -> table.headerPlace()
                .refuse(
                        "There are " + tranches.size()
                                + " tranches, and some rows do not divide their pension or service between them.",
                        "Add columns such as pension_" + tranches.get(0).name() + " or service_"
                                + tranches.get(0).name() + ", or set tranche to the one that they belong to."));
    }
}
