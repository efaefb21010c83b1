package dev.ballast.files.members;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.members.Sex;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Column;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a column of sexes. The letter M is a man in most languages, and a woman (mujer) in Spanish. */
final class Sexes {
    private final Column column;
    private final Codes codes;
    private final ValuedRows valuedRows;
    private final UnknownCodes unknown;
    private final Map<String, Sex> byCell = new HashMap<>();

    Sexes(MemberTable source, ValuedRows valuedRows, Column column) {
        this.column = column;
        this.valuedRows = valuedRows;
        codes = source.layout().codes();
        unknown = new UnknownCodes(
                source,
                "sex",
                "male or female",
                code -> byCell.containsKey(code) || codes.sex(code).isPresent());
        Set<String> cells = Set.copyOf(LenientCells.kinds(column, valuedRows.valued()));
        Set<String> letters =
                cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).collect(toSet());
        String heading = Label.of(column.heading().name()).words();
        boolean spanish = heading.equals("sexo");
        Map<String, Sex> meanings = new HashMap<>(Map.of("h", Sex.MALE));
        if (spanish || heading.equals("geslacht")) {
            meanings.put("v", spanish ? Sex.MALE : Sex.FEMALE);
        }
        meanings.putAll(codes.sexes());
        boolean otherMale =
                Stream.of("h", "v").anyMatch(letter -> letters.contains(letter) && meanings.get(letter) == Sex.MALE);
        boolean otherFemale = letters.stream()
                .anyMatch(letter -> meanings.getOrDefault(letter, Codes.commonSex(letter)) == Sex.FEMALE);
        if (letters.contains("m") && !meanings.containsKey("m") && (otherMale || (spanish && !otherFemale))) {
            if (!spanish || !otherMale || otherFemale) {
                throw source.ask(
                        "In " + column.label() + ", M could be male or mujer.",
                        List.of(
                                codes.with("sex", Map.of("M", "male"), "if it is a man"),
                                codes.with("sex", Map.of("M", "female"), "if it is a woman")));
            }
            meanings.put("m", Sex.FEMALE);
        }
        cells.forEach(cell -> Optional.ofNullable(meanings.get(cell.toLowerCase(Locale.ROOT)))
                .ifPresent(sex -> byCell.put(cell, sex)));
    }

    Sex of(Row row) {
        return byCell.computeIfAbsent(
                column.text(row),
                code -> codes.sex(code).orElseThrow(() -> unknown.question(column, valuedRows.valued(), row)));
    }
}
