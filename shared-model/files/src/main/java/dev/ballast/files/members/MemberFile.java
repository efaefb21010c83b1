package dev.ballast.files.members;

import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.mortality.Mortality;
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

    /**
     * What member data is read against.
     *
     * @param mortality the funding basis's, if that could be read
     * @param report takes the data report's sentences, even when some rows are refused
     */
    public record Context(
            Benefits benefits,
            LocalDate valuationDate,
            Optional<Demographic.Tables> mortality,
            Consumer<Member> members,
            Consumer<String> report) {}

    private final Table table;
    private final MemberLayout layout;
    private final Context context;
    private final Findings findings = new Findings();
    private final MemberColumns columns;
    private final Particulars particulars;
    private final Earnings earnings;
    private final Problems problems = new Problems();

    private MemberFile(Table table, MemberLayout layout, Context context) {
        this.table = table;
        this.layout = layout;
        this.context = context;
        List<Tranche> tranches = context.benefits().tranches();
        columns = new MemberColumns(table, tranches.stream().map(Tranche::name).toList(), layout.columns());
        particulars = new Particulars(table, columns, layout, context.valuationDate(), findings);
        earnings = new Earnings(table, columns, tranches, layout.tranche(), findings);
    }

    public static void read(Table table, MemberLayout layout, Context context) {
        new MemberFile(table, layout, context).readAll();
    }

    private void requireClearAmounts() {
        Optional<Column> total = columns.used().values().stream()
                .filter(column -> column.name().matches("(?is).*(total|sum\\b|aggregate).*")
                        && !columns.get(MemberField.COUNT).equals(Optional.of(column))
                        && !columns.get(MemberField.SERVICE).equals(Optional.of(column)))
                .findFirst();
        if (total.isPresent()
                && columns.get(MemberField.COUNT).isPresent()
                && layout.amountsAreTotals().isEmpty()) {
            throw total.get()
                    .place()
                    .refuse(
                            "The rows have counts, and this could be for each member or for all of them.",
                            "Set amounts to each or total.");
        }
    }

    /** A row with a status and nothing else looks like a note, and is a member whose details are missing. */
    private Stream<Row> incompleteRows() {
        return table.leftOut().stream()
                .filter(row -> !row.firstFilled().matches("(?i).*(total|sum|all).*")
                        && row.filled() > 1
                        && columns.filled(MemberField.STATUS, row).isPresent()
                        && new Problems().attempt(() -> particulars.status(row)).isPresent());
    }

    private void readAll() {
        requireClearAmounts();
        incompleteRows().forEach(row -> problems.attempt(() -> member(row)));
        DataReport report = new DataReport(table, columns, findings);
        for (Row row : table.rows()) {
            problems.attempt(() -> member(row)).flatMap(member -> member).ifPresent(member -> {
                report.add(member, row);
                mortalityOf(member).ifPresent(mortality -> {
                    long age = Math.round(member.age()) + mortality.ageRating();
                    findings.noteIf(age < mortality.table().firstAge(), Finding.YOUNGER_THAN_TABLE, row.line());
                    findings.noteIf(age > mortality.table().lastAge(), Finding.OLDER_THAN_TABLE, row.line());
                });
                context.members().accept(member);
            });
        }
        report.sentences().forEach(context.report());
        problems.refuseIfAny();
    }

    /** Empty if the row is excluded or has problems. A fault in one cell does not hide those in the others. */
    private Optional<Member> member(Row row) {
        Optional<Optional<Status>> coded = problems.attempt(() -> particulars.status(row));
        if (coded.filter(Optional::isEmpty).isPresent()) {
            findings.note(Finding.EXCLUDED, row.line());
            return Optional.empty();
        }
        Optional<Status> status = coded.flatMap(known -> known);
        Optional<Double> femaleShare = problems.attempt(() -> particulars.femaleShare(row));
        Optional<Double> age = problems.attempt(() -> particulars.age(row, status.orElse(Status.DEPENDANT)));
        if (status.isEmpty() || femaleShare.isEmpty() || age.isEmpty()) {
            Stream.of(MemberField.SALARY, MemberField.PENSION)
                    .forEach(field -> problems.attempt(() -> amount(field, row)));
            return Optional.empty();
        }
        return Optional.of(member(row, status.get(), femaleShare.get(), age.get()));
    }

    private Member member(Row row, Status status, double femaleShare, double age) {
        boolean active = status == Status.ACTIVE, retired = status == Status.PENSIONER;
        double count = columns.get(MemberField.COUNT)
                .map(column -> column.nonNegative(row))
                .orElse(1.0);
        double perMember = layout.amountsAreTotals().orElse(false) && count > 0 ? 1 / count : 1;
        OptionalDouble salary = active ? amount(MemberField.SALARY, row) : OptionalDouble.empty();
        OptionalDouble stated = active ? particulars.service(row, age) : OptionalDouble.of(0);
        double service = stated.orElseGet(() -> earnings.dividedService(row).orElseGet(() -> assumedService(row, age)));
        double[] pensions =
                count == 0 ? new double[context.benefits().tranches().size()] : earnings.pensions(row, salary, stated);
        findings.noteIf(active && count > 0 && salary.orElse(0) == 0, Finding.NO_SALARY, row.line());
        double contributions = amount(MemberField.CONTRIBUTIONS, row)
                .orElse(context.benefits().memberContributions() * service * salary.orElse(0));
        return new Member(
                new Place(table.file(), row.line(), ""),
                columns.get(MemberField.ID).map(column -> column.text(row)).orElse(""),
                status,
                femaleShare,
                age,
                service,
                active || status == Status.DEFERRED
                        ? particulars.retirementAge(row).orElse(null)
                        : null,
                retired ? particulars.spouse(row).orElse(null) : null,
                count,
                perMember * salary.orElse(0),
                perMember * contributions,
                times(perMember, pensions),
                times(retired ? perMember * spouseShare(row, pensions) : 0, pensions),
                layout.ages());
    }

    private double assumedService(Row row, double age) {
        findings.note(Finding.NO_SERVICE, row.line());
        return Math.max(0, age - USUAL_ENTRY_AGE);
    }

    /** A stated spouse's pension is divided between tranches as the member's is. */
    private double spouseShare(Row row, double[] pensions) {
        double total = DoubleStream.of(pensions).sum();
        if (total == 0 || particulars.isSingle(row)) {
            return 0;
        }
        return amount(MemberField.SPOUSE_PENSION, row)
                        .orElse(total * context.benefits().spousePension())
                / total;
    }

    private OptionalDouble amount(MemberField field, Row row) {
        return columns.filled(field, row)
                .map(column -> OptionalDouble.of(column.nonNegative(row)))
                .orElse(OptionalDouble.empty());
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

    private static List<Double> times(double factor, double[] amounts) {
        return DoubleStream.of(amounts).map(amount -> factor * amount).boxed().toList();
    }
}
