package dev.ballast.files.members;

import static java.util.stream.Collectors.groupingBy;

import dev.ballast.domain.members.Status;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns that hold pensions: whole, by tranche or by status. */
final class PensionColumns {
    private final Table table;
    private final List<String> tranches;
    private final ColumnRoles roles;
    private final List<PensionSource> pensions = new ArrayList<>();

    private PensionColumns(Table table, List<String> tranches, ColumnRoles roles) {
        this.table = table;
        this.tranches = tranches;
        this.roles = roles;
    }

    /** Among the columns that have no other role. */
    static List<PensionSource> find(Table table, List<String> tranches, ColumnRoles roles) {
        PensionColumns search = new PensionColumns(table, tranches, roles);
        search.addNamedPensions();
        search.recognisePensions();
        return search.pensions;
    }

    private void addNamedPensions() {
        for (int tranche = PensionSource.UNDIVIDED; tranche < tranches.size(); tranche++) {
            addNamed(PensionSource.roleFor(tranches, tranche), tranche, Optional.empty());
        }
        for (Status status : Status.values()) {
            addNamed(PensionSource.roleFor(status), PensionSource.UNDIVIDED, Optional.of(status));
        }
    }

    private void addNamed(String role, int tranche, Optional<Status> status) {
        List<Column> columns = roles.named(role);
        if (!columns.isEmpty()) {
            pensions.add(new PensionSource(columns, tranche, status, true));
        }
    }

    private void recognisePensions() {
        for (int number = 0; number < tranches.size(); number++) {
            int tranche = number;
            String name = tranches.get(tranche);
            if (roles.named(PensionSource.roleFor(tranches, tranche)).isEmpty()) {
                headings()
                        .filter(heading ->
                                heading.rest().compact().equals(Label.of(name).compact()))
                        .forEach(heading -> add(List.of(heading.column()), tranche, heading.status()));
                table.findAll("pension " + name, name + " pension").stream()
                        .filter(column -> !roles.isTaken(column)
                                && !ColumnRoles.ownName(column, MemberField.PENSION)
                                        .isEmpty())
                        .forEach(column -> add(List.of(column), tranche, Optional.empty()));
            }
        }
        List<Column> usual = roles.withUsualName(MemberField.PENSION);
        List<PensionHeading> whole = headings()
                .filter(heading -> heading.isWhole()
                        || (usual.equals(List.of(heading.column())) && !heading.isPart() && pensions.isEmpty()))
                .filter(heading -> heading.status().isPresent()
                        || roles.named(MemberField.PENSION.key()).isEmpty())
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
        return roles.all().containsKey(MemberField.COUNT.key())
                && Label.of(column).has(Label.TOTAL);
    }

    private Stream<PensionHeading> headings() {
        List<Column> usual = roles.withUsualName(MemberField.PENSION);
        return roles.free().toList().stream()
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
                .orElse(PensionSource.roleFor(tranches, tranche));
        columns.forEach(column -> roles.take(role, column));
    }
}
