package dev.ballast.files.members;

import dev.ballast.domain.Require;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import dev.ballast.files.yaml.Node;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Which of a table's columns holds what. */
public final class MemberColumns {
    private final Table table;
    private final Map<String, Node> mapped;
    private final Map<String, Column> found = new LinkedHashMap<>();
    private final Map<MemberField, Column> byField = new EnumMap<>(MemberField.class);
    private final List<Optional<Column>> pensions, services;

    /** @throws BadInputException if the study maps something that is not there */
    public MemberColumns(Table table, List<String> tranches, Map<String, Node> mapped) {
        this.table = table;
        this.mapped = mapped;
        List<String> known = Stream.concat(
                        Stream.of(MemberField.values()).map(MemberField::key),
                        tranches.stream().flatMap(tranche -> Stream.of("pension_" + tranche, "service_" + tranche)))
                .toList();
        Problems.readAll(
                List.copyOf(mapped.entrySet()),
                entry -> entry.getValue().place().build(() -> {
                    Require.that(
                            known.contains(entry.getKey()),
                            "%s is not something that member data holds.",
                            Wording.suggest(entry.getKey(), known),
                            Wording.quote(entry.getKey()));
                    return found.computeIfAbsent(
                            entry.getKey(),
                            unused -> table.column(entry.getValue().asText()));
                }));
        Problems.readAll(
                List.of(MemberField.values()),
                field -> recognise(field.key(), field.names()).map(column -> byField.put(field, column)));
        pensions = tranches.stream()
                .map(name -> recognise("pension_" + name, "pension " + name, name + " pension"))
                .toList();
        services = tranches.stream()
                .map(name -> recognise("service_" + name, "service " + name, name + " service"))
                .toList();
    }

    public Optional<Column> get(MemberField field) {
        return Optional.ofNullable(byField.get(field));
    }

    /** The field's column, if this row has something in it. */
    Optional<Column> filled(MemberField field, Row row) {
        return get(field).filter(column -> !column.text(row).isEmpty());
    }

    Optional<Column> pension(int tranche, Row row) {
        return pensions.get(tranche).filter(column -> !column.text(row).isEmpty());
    }

    Optional<Column> service(int tranche, Row row) {
        return services.get(tranche).filter(column -> !column.text(row).isEmpty());
    }

    List<Column> dates() {
        return Stream.of(MemberField.DATE_OF_BIRTH, MemberField.DATE_JOINED, MemberField.SPOUSE_DATE_OF_BIRTH)
                .flatMap(field -> get(field).stream())
                .toList();
    }

    /** By the name that a study would map each under. */
    public Map<String, Column> used() {
        return Collections.unmodifiableMap(found);
    }

    public List<Column> unused() {
        return table.columns().stream().filter(column -> !isTaken(column)).toList();
    }

    private Optional<Column> recognise(String key, String... names) {
        if (mapped.containsKey(key)) {
            return Optional.ofNullable(found.get(key));
        }
        List<Column> candidates =
                table.findAll(names).stream().filter(column -> !isTaken(column)).toList();
        if (candidates.size() > 1) {
            throw table.headerPlace()
                    .refuse(
                            "Both " + Wording.quote(candidates.get(0).name()) + " and "
                                    + Wording.quote(candidates.get(1).name()) + " could be the " + key + ".",
                            "Say which, under columns: { " + key + ": ... }.");
        }
        candidates.forEach(column -> found.put(key, column));
        return candidates.stream().findFirst();
    }

    private boolean isTaken(Column column) {
        return found.values().stream().anyMatch(taken -> taken.index() == column.index());
    }
}
