package dev.ballast.files.members;

import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads every row of a table of members. Each is valued, refused, or listed in the report as left out. */
public final class MemberFile {
    private static final int USUAL_ENTRY_AGE = 25;
    private static final List<MemberField> ONE_FOR_A_MEMBER = List.of(
            MemberField.SEX,
            MemberField.DATE_OF_BIRTH,
            MemberField.AGE,
            MemberField.COUNT,
            MemberField.RETIREMENT_AGE,
            MemberField.PART_TIME,
            MemberField.MARRIED,
            MemberField.SPOUSE_DATE_OF_BIRTH,
            MemberField.SPOUSE_AGE);

    /**
     * What member data is read against.
     *
     * @param mortality the funding basis's, if that could be read
     * @param notes take the data report's sentences, even when some rows are refused
     */
    public record Context(
            Benefits benefits,
            LocalDate valuationDate,
            Optional<String> currency,
            Optional<Demographic.Tables> mortality,
            Consumer<Member> members,
            Notes notes) {}

    private final MemberTable source;
    private final Table table;
    private final MemberLayout layout;
    private final Context context;
    private final Findings findings;
    private final MemberColumns columns;
    private final Problems problems = new Problems();
    private final ValuedRows valuedRows;
    private final Particulars particulars;
    private final YearlyAmounts amounts;
    private final Earnings earnings;
    private final SurvivorColumns survivors;
    private final Optional<PartTime> partTime;

    private MemberFile(MemberTable source) {
        this.source = source;
        table = source.table();
        layout = source.layout();
        context = source.context();
        findings = source.findings();
        columns = source.columns();
        SectionLabels.check(source);
        Particulars.requireColumns(source);
        EmptyCells.check(source);
        valuedRows = new ValuedRows(source, problems);
        particulars = new Particulars(source, valuedRows);
        amounts = new YearlyAmounts(source, valuedRows);
        earnings = new Earnings(source, amounts);
        survivors = new SurvivorColumns(source, valuedRows);
        partTime = PartTime.named(source);
    }

    /** Reads some tables of one file, under the same keys. */
    public static void read(List<Table> tables, MemberLayout layout, Context context, EarlierTables earlier) {
        Problems.readAll(
                tables, table -> new MemberFile(new MemberTable(table, tables, layout, context)).readAll(earlier));
    }

    private Table readAll(EarlierTables earlier) {
        Problems questions = new Problems();
        questions.attempt(() -> ColumnAudit.check(source, valuedRows, amounts, survivors, particulars));
        Optional<Parts> found = questions.attempt(() -> new Parts(source, valuedRows));
        questions.refuseIfAny();
        Parts parts = found.orElseThrow();
        incompleteRows()
                .forEach(row -> valuedRows
                        .status(row)
                        .ifPresent(status -> problems.attempt(() -> member(List.of(row), status))));
        DataReport report = new DataReport(source);
        earlier.start(source);
        for (int index = 0; index < table.rows().size(); index++) {
            Status status = valuedRows.at(index);
            List<Row> rows = parts.startingAt(index);
            if (valuedRows.isUnreadable(index)) {
                checkCells(rows.get(0), Status.DEPENDANT);
            } else if (status != null && !rows.isEmpty()) {
                problems.attempt(() -> member(rows, status))
                        .ifPresentOrElse(
                                member -> accept(member, rows.get(0), report, earlier),
                                () -> checkCells(rows.get(0), status));
            }
        }
        report.finish(amounts.heeded());
        problems.check(() -> earlier.check(source));
        problems.refuseIfAny();
        return table;
    }

    /** A row with a status and nothing else looks like a note, and is a member whose details are missing. */
    private Stream<Row> incompleteRows() {
        return table.leftOut().stream()
                .filter(row -> !row.firstFilled().matches("(?i).*(total|sum|all).*")
                        && row.filled() > 1
                        && columns.filled(MemberField.STATUS, row).isPresent()
                        && new Problems().attempt(() -> valuedRows.status(row)).isPresent());
    }

    /** A fault in one cell does not hide those in the others. */
    private void checkCells(Row row, Status status) {
        problems.attempt(() -> particulars.femaleShare(row));
        problems.attempt(() -> particulars.age(row, status));
        problems.attempt(() -> amounts.sum(status == Status.ACTIVE ? columns.all(MemberField.SALARY) : List.of(), row));
        problems.attempt(() -> amounts.sum(columns.pensionColumns(), row));
    }

    private void accept(Member member, Row row, DataReport report, EarlierTables earlier) {
        report.add(member, row);
        earlier.add(member);
        mortalityOf(member).ifPresent(mortality -> {
            long age = Math.round(member.age()) + mortality.ageRating();
            findings.noteIf(age < mortality.table().firstAge(), Finding.YOUNGER_THAN_TABLE, row.line());
            findings.noteIf(age > mortality.table().lastAge(), Finding.OLDER_THAN_TABLE, row.line());
        });
        context.members().accept(member);
    }

    /** From one row, or from a row for each tranche. */
    private Member member(List<Row> rows, Status status) {
        boolean active = status == Status.ACTIVE, retired = status == Status.PENSIONER;
        Row row = rows.size() == 1 ? rows.get(0) : details(rows, active);
        double femaleShare = particulars.femaleShare(row), age = particulars.age(row, status);
        double count = columns.get(MemberField.COUNT)
                .map(column -> column.nonNegative(row))
                .orElse(1.0);
        double perMember = layout.amountsAreTotals().orElse(false) && count > 0 ? 1 / count : 1;
        OptionalDouble salary = active ? amounts.sum(columns.all(MemberField.SALARY), row) : OptionalDouble.empty();
        double[] pensions = new double[context.benefits().tranches().size()],
                spousePensions = new double[pensions.length];
        OptionalDouble served = OptionalDouble.empty(), paid = OptionalDouble.empty();
        for (Row part : rows) {
            // A date of joining gives all of a member's service, and so cannot give a tranche's.
            OptionalDouble stated = !active ? OptionalDouble.of(0) : particulars.service(part, age, rows.size() == 1);
            served = plus(served, stated.isPresent() ? stated : earnings.dividedService(part));
            paid = plus(paid, amounts.sum(columns.all(MemberField.CONTRIBUTIONS), part));
            if (count > 0) {
                double[] earned = earnings.pensions(part, status, salary, stated);
                double spouseShare = retired ? perMember * spouseShare(row, part, earned) : 0;
                for (int tranche = 0; tranche < earned.length; tranche++) {
                    pensions[tranche] += perMember * earned[tranche];
                    spousePensions[tranche] += spouseShare * earned[tranche];
                }
            }
        }
        double service =
                served.orElseGet(() -> particulars.service(row, age, true).orElseGet(() -> assumedService(row, age)));
        if (rows.size() > 1 && service > age) {
            throw new Place(table.file(), row.line(), "")
                    .refuse(
                            "This member's rows add up to more service than their age.",
                            "Give each row its own tranche's service.");
        }
        findings.noteIf(active && count > 0 && salary.orElse(0) == 0, Finding.NO_SALARY, row.line());
        findings.noteIf(
                count > 0 && served.orElse(0) > 0 && DoubleStream.of(pensions).sum() + salary.orElse(0) == 0,
                Finding.NOTHING_EARNED,
                row.line());
        return new Member(
                new Place(table.file(), row.line(), ""),
                columns.get(MemberField.ID).map(column -> column.text(row)).orElse(""),
                status,
                femaleShare,
                age,
                service,
                active || status == Status.DEFERRED
                        ? particulars.retirementAge(row, age).orElse(null)
                        : null,
                retired ? particulars.spouse(row).orElse(null) : null,
                count,
                perMember
                        * salary.orElse(0)
                        * partTime.filter(unused -> active)
                                .map(shares -> shares.of(row))
                                .orElse(1.0),
                perMember * paid.orElse(context.benefits().memberContributions() * service * salary.orElse(0)),
                DoubleStream.of(pensions).boxed().toList(),
                DoubleStream.of(spousePensions).boxed().toList(),
                layout.ages());
    }

    /** The first of a member's rows, with whatever it leaves to the others filled in. */
    private Row details(List<Row> rows, boolean active) {
        Row details = rows.get(0);
        List<Column> shared = Stream.concat(
                        ONE_FOR_A_MEMBER.stream(), active ? Stream.of(MemberField.SALARY) : Stream.empty())
                .flatMap(field -> columns.all(field).stream())
                .toList();
        for (Column column : shared) {
            details = details.with(column.index(), column.text(Parts.agreed(rows, column)));
        }
        return details;
    }

    private static OptionalDouble plus(OptionalDouble sum, OptionalDouble more) {
        return more.isEmpty() ? sum : OptionalDouble.of(sum.orElse(0) + more.getAsDouble());
    }

    private double assumedService(Row row, double age) {
        findings.note(Finding.NO_SERVICE, row.line());
        return Math.max(0, age - USUAL_ENTRY_AGE);
    }

    /** A stated spouse's pension is divided between tranches as the member's is. */
    private double spouseShare(Row details, Row part, double[] pensions) {
        double total = DoubleStream.of(pensions).sum();
        if (total == 0) {
            return 0;
        }
        OptionalDouble share = survivors.share(part).isPresent() ? survivors.share(part) : survivors.share(details);
        if (Particulars.isSingle(columns, details)) {
            findings.noteIf(share.orElse(0) > 0, Finding.SHARE_WITHOUT_SPOUSE, part.line());
            return 0;
        }
        return amounts.sum(columns.all(MemberField.SPOUSE_PENSION), part)
                        .orElse(total * share.orElse(context.benefits().spousePension()))
                / total;
    }

    private Optional<Mortality> mortalityOf(Member member) {
        return context.mortality()
                .map(tables -> switch (member.status()) {
                    case ACTIVE, DEFERRED -> tables.beforeRetirement();
                    case PENSIONER -> tables.pensioners();
                    case DEPENDANT -> tables.dependants();
                })
                .map(tables -> tables.of(member.femaleShare() < 0.5 ? Sex.MALE : Sex.FEMALE));
    }
}
