package dev.ballast.files.inspect;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import dev.ballast.domain.Decimals;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.books.ActualsFile;
import dev.ballast.files.market.MarketFiles;
import dev.ballast.files.members.MemberColumns;
import dev.ballast.files.members.MemberField;
import dev.ballast.files.members.MemberGrid;
import dev.ballast.files.mortality.AgeTable;
import dev.ballast.files.mortality.LifeTableFile;
import dev.ballast.files.mortality.RateReading;
import dev.ballast.files.scenarios.HistoryFile;
import dev.ballast.files.scenarios.ScenarioFiles;
import dev.ballast.files.sheet.Row;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Says what each table in a file is taken to be. */
public final class Inspection {
    private record Entry(Caption caption, Function<Notes, String> description) {}

    private Inspection() {}

    /** A line for the file, and one or more for each of the tables that are wanted. Only a lone life table is warned of. */
    public static List<String> describe(String file, List<Table> tables, RateReading said, Notes notes) {
        List<LifeTableFile> lifeTables = lifeTables(tables, said);
        List<Entry> all = new ArrayList<>();
        for (Table table : tables) {
            List<LifeTableFile> own = lifeTables.stream()
                    .filter(life -> life.source().table().headerPlace().equals(table.headerPlace())
                            && life.caption().name().startsWith(table.caption().name()))
                    .toList();
            if (own.isEmpty()) {
                all.add(new Entry(
                        table.caption(),
                        unused -> MarketFiles.describePlain(table, said.unit()).orElseGet(() -> kindOf(table))));
            }
            own.forEach(life -> all.add(new Entry(life.caption(), new LifeTableLine(life, said)::describe)));
        }
        List<Entry> wanted = Caption.matching(all, Entry::caption, said.wanted());
        requireSome(file, wanted, said);
        List<String> lines = wanted.stream()
                .map(entry ->
                        title(entry.caption()) + entry.description().apply(wanted.size() == 1 ? notes : new Notes()))
                .collect(toCollection(ArrayList::new));
        lines.add(
                0,
                file + " holds " + (all.size() == 1 ? "one table." : all.size() + " tables.")
                        + HistoryFile.describe(tables)
                                .or(() -> ScenarioFiles.describe(tables))
                                .map(kind -> " " + kind)
                                .orElse(""));
        return lines;
    }

    /** Notes the warnings of the life table that is wanted, if there is just one. */
    public static void review(List<Table> tables, RateReading said, Notes notes) {
        List<LifeTableFile> wanted = Caption.matching(lifeTables(tables, said), LifeTableFile::caption, said.wanted());
        if (wanted.size() == 1) {
            new LifeTableLine(wanted.get(0), said).describe(notes);
        }
    }

    private static List<LifeTableFile> lifeTables(List<Table> tables, RateReading said) {
        return LifeTableFile.allIn(
                tables.stream().filter(table -> !isMemberData(table)).toList(), said);
    }

    /** The tables as a life table would be chosen from them: one for each year and sex. */
    static List<Table> separated(Table table) {
        return isMemberData(table)
                ? List.of(table)
                : AgeTable.of(table)
                        .map(ages ->
                                ages.separated().stream().map(AgeTable::table).toList())
                        .orElse(List.of(table));
    }

    static void requireSome(String file, List<?> wanted, RateReading said) {
        if (wanted.isEmpty()) {
            throw Place.of(file)
                    .refuse(
                            "It has no table " + Wording.quote(said.wanted()) + ".",
                            "Leave out --sheet and --name to list them all.");
        }
    }

    private static String kindOf(Table table) {
        String rows = Decimals.grouped(table.rows().size()) + " rows";
        if (ActualsFile.recognises(table)) {
            return "a fund's actuals, in " + rows + ".";
        }
        if (isMemberData(table)) {
            MemberColumns columns = new MemberColumns(table, List.of(), Map.of());
            return "member data, in " + rows + ".\n  Recognised: "
                    + columns.used().entrySet().stream()
                            .map(used -> used.getKey() + " from " + labels(used.getValue()))
                            .collect(joining(", "))
                    + "."
                    + (columns.unused().isEmpty()
                            ? ""
                            : "\n  Used only if a tranche or the study names them: " + labels(columns.unused()) + ".");
        }
        return AgeTable.of(table)
                .flatMap(Inspection::kindOf)
                .orElse("a table of " + rows + ", with " + labels(table.columns()) + ".");
    }

    private static Optional<String> kindOf(AgeTable table) {
        List<Row> rows = table.table().rows();
        List<Column> values = table.valueColumns();
        String ages = " for ages " + Wording.printable(table.ages().text(rows.get(0))) + " to "
                + Wording.printable(table.ages().text(rows.get(rows.size() - 1)));
        if (table.isImprovementScale()) {
            return Optional.of("an improvement scale" + ages
                    + (table.isByYear()
                            ? " and years " + values.get(0).name() + " to "
                                    + values.get(values.size() - 1).name()
                            : "")
                    + ".");
        }
        if (table.isSelect() && AgeTable.holdsFractions(values.get(0))) {
            return Optional.of(
                    "select rates" + ages + ", over " + values.size() + " years, for the life table that follows.");
        }
        return MemberGrid.isWide(table.table())
                ? Optional.of("a grid" + ages + ", with " + labels(values) + ".")
                : Optional.empty();
    }

    private static boolean isMemberData(Table table) {
        return table.findFirst(MemberField.DATE_OF_BIRTH.names()).isPresent()
                || (table.findFirst(MemberField.AGE.names()).isPresent()
                        && Stream.of(MemberField.COUNT, MemberField.SALARY, MemberField.PENSION)
                                .anyMatch(
                                        field -> table.findFirst(field.names()).isPresent()));
    }

    private static String labels(List<Column> columns) {
        return columns.stream().limit(20).map(Column::label).collect(joining(", "))
                + (columns.size() > 20 ? " and " + (columns.size() - 20) + " more columns" : "");
    }

    private static String title(Caption caption) {
        return caption.name().isEmpty() ? "It is " : Wording.quote(caption.name()) + " is ";
    }
}
