package dev.ballast.files.mortality;

import dev.ballast.domain.members.Sex;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.files.series.Steps;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One life table among a file's tables. Its rates are read only once it has been chosen.
 *
 * @param select a table of its own, or the source itself where the ultimate rates are its last column
 */
public record LifeTableFile(Caption caption, AgeTable source, Column values, Optional<AgeTable> select) {
    public static List<LifeTableFile> allIn(List<Table> tables, RateReading said) {
        List<AgeTable> byAge = AgeLayouts.in(tables).stream()
                .filter(each -> said.isMortality() || !each.isImprovementScale())
                .toList();
        List<LifeTableFile> found = new ArrayList<>();
        Optional<AgeTable> select = Optional.empty();
        for (int i = 0; i < byAge.size(); i++) {
            AgeTable table = byAge.get(i);
            if (!table.isSelect()) {
                for (AgeTable part : table.separated()) {
                    found.addAll(inColumns(part, select, said));
                }
                select = Optional.empty();
            } else if (!table.endsInUltimate()
                    && i + 1 < byAge.size()
                    && !byAge.get(i + 1).isSelect()) {
                select = Optional.of(table);
            } else {
                table.separated().forEach(part -> inOneBlock(part).ifPresent(found::add));
            }
        }
        return found;
    }

    public LifeTable read(RateReading stated) {
        RateReading said = stated.orIn(StatedUnit.of(source, values));
        new RateColumns(source).requireKnownRoles();
        if (!said.isMortality()) {
            Content.requireMortality(source.table(), values);
        }
        requireExactAges();
        Steps steps = new YearlyChances(source, values, said).read();
        LifeTable column = values.place().build(() -> LifeTable.ultimate(steps.first(), steps.geometrically()));
        if (isOneBlock()) {
            return new SelectRates(source, said).endingIn(column);
        }
        return select.isPresent() && said.select().startsOnSelectRates()
                ? new SelectRates(select.get(), said).before(column)
                : new SelectRates(source, said).asHeaded(new SelectNotation(source, values), column);
    }

    /** The sex in its name. A column's own heading outranks a sheet that is called "Males and females". */
    public Optional<Sex> sex() {
        return Caption.sexIn(caption.name()
                        .substring(
                                Math.min(caption.stem().length(), caption.name().length())))
                .or(() -> Caption.sexIn(caption.name()));
    }

    /** Whether its select rates and its ultimate rates are columns of one table. */
    public boolean isOneBlock() {
        return select.equals(Optional.of(source));
    }

    /** Columns of numbers beside it that are no function of a life table, and no other table. */
    public List<Column> notUnderstood() {
        return isOneBlock()
                ? List.of()
                : new RateColumns(source)
                        .notUnderstood().stream()
                                .filter(column -> column.index() != values.index()
                                        && !new SelectNotation(source, values).isOtherAges(column))
                                .toList();
    }

    private void requireExactAges() {
        Column ages = source.ages();
        if (!ages.hasRole() && Caption.plain(ages.heading().text()).contains("next birthday")) {
            throw source.table()
                    .ask(
                            ages.place(),
                            "These are ages next birthday, and would be read as exact ages. If the row for 66 is the year from the 65th birthday, set an age rating of 1 as well.",
                            List.of(Answer.columns(
                                    Map.of("age", ages.reference()),
                                    "to take each row as the year from that exact age")));
        }
    }

    private static List<LifeTableFile> inColumns(AgeTable part, Optional<AgeTable> select, RateReading said) {
        List<Column> columns = new RateColumns(part).find(said.function());
        Caption caption = part.table().caption();
        return columns.stream()
                .map(column -> new LifeTableFile(
                        columns.size() == 1 && !column.hasRole() ? caption : caption.and(nameOf(column, columns)),
                        part,
                        column,
                        select))
                .toList();
    }

    private static Optional<LifeTableFile> inOneBlock(AgeTable block) {
        List<Column> columns = block.valueColumns();
        Column last = columns.get(columns.size() - 1);
        return Optional.of(new LifeTableFile(
                        block.table().caption().and(last.name().matches("\\d+") ? "" : last.name()),
                        block,
                        last,
                        Optional.of(block).filter(unused -> columns.size() > 1)))
                .filter(unused -> AgeTable.holdsFractions(columns.get(0)));
    }

    /** Among several in one table. By custom qx is for men where there is a qy. */
    private static String nameOf(Column column, List<Column> all) {
        String whole = column.heading().whole();
        if (all.stream().anyMatch(other -> other.name().matches("(?i)[ql]y"))
                && column.name().matches("(?i)[ql][xy]")) {
            return whole + (column.name().matches("(?i).x") ? " male" : " female");
        }
        boolean distinct = !whole.isEmpty()
                && all.stream()
                                .filter(other -> other.heading().whole().equals(whole))
                                .count()
                        == 1;
        return distinct ? whole : (whole + " column " + (column.index() + 1)).strip();
    }
}
