package dev.ballast.files.mortality;

import dev.ballast.files.series.RateUnit;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Settles whether a column holds qx, px, mx or lx, and asks where the file leaves that in doubt. */
record KindOfRate(AgeTable source, Column values, RateReading said) {
    private static final Pattern HMD_TITLE = Pattern.compile("(?is).*death rates \\((period|cohort).*");
    private static final Pattern CENTRAL = Pattern.compile(
            "central (death |mortality )?rate|(?<![a-z])n?mx(?![a-z])|age.specific (death|mortality) rate"
                    + "|\\bdeathrate\\b|per [\\d,. ]+ (population|inhabitants|person.years)"
                    + "|taux centra|tasas? central|centrale? sterfte|zentrale sterbe|sterbeziffer"
                    + "|deaths ?(/|per|over|divided by) ?(the )?(exposure|person.year|years lived|(mid.?year|mean|average|central) (population|expos))");
    private static final List<String> HMD_COLUMNS = List.of("year", "age", "female", "male", "total");

    /** Only from about this age does a central rate pass 1. A percentage does so much sooner. */
    private static final int VERY_OLD = 90;

    private static final double MOST_DYING_AT_95 = 0.65;

    LifeFunction settle() {
        RateColumns columns = new RateColumns(source);
        Optional<LifeFunction> headed = columns.function(values).filter(LifeFunction::givesRates);
        Optional<LifeFunction> stated = said.function();
        if (stated.isPresent()) {
            if (headed.isPresent() && !headed.equals(stated)) {
                throw source.table()
                        .ask(
                                values.place(),
                                "The kind is given as " + stated.get().symbol() + ", but this column is "
                                        + headed.get().symbol() + ". Leave the kind out.",
                                List.of(Answer.columns(
                                        Map.of(stated.get().symbol(), values.reference()),
                                        "only if the heading is wrong")));
            }
            return stated.get();
        }
        if (headed.isPresent()) {
            if (headed.get() == LifeFunction.LX) {
                new YearsLived(source, values).refuseIfLikely();
            } else if (headed.get() != LifeFunction.MX) {
                refuseIfCumulative(headed.get());
            }
            return headed.get();
        }
        if (columns.looksLikeSurvivors(values)) {
            return LifeFunction.LX;
        }
        if (HMD_TITLE.matcher(source.table().caption().subject()).matches()) {
            return LifeFunction.MX;
        }
        signOfCentralRates().ifPresent(sign -> {
            throw source.table()
                    .ask(
                            source.table().headerPlace(),
                            "These may be central death rates, and not chances of dying: " + sign + ".",
                            List.of(
                                    Answer.of(
                                            "kind",
                                            "mx",
                                            "if they are deaths over years lived, as the Human Mortality Database's are"),
                                    Answer.of("kind", "qx", "if they are chances of dying")));
        });
        refuseIfCumulative(LifeFunction.QX);
        return LifeFunction.QX;
    }

    /** Most who reach 95 live another year, while most of any younger lives have died by then. */
    private void refuseIfCumulative(LifeFunction function) {
        boolean ofSurviving = function == LifeFunction.PX;
        List<Double> dying = source.sample(values).subMap(95, true, 99, true).values().stream()
                .map(chance -> ofSurviving ? 1 - chance : chance)
                .toList();
        if (!values.hasRole()
                && said.unit().or(() -> RateUnit.headed(values)).orElse(RateUnit.DECIMAL) == RateUnit.DECIMAL
                && dying.size() == 5
                && dying.stream().allMatch(chance -> chance > MOST_DYING_AT_95 && chance < 1)) {
            Answer yearly = Answer.columns(
                    Map.of(function.symbol(), values.reference()), "only if each is for one year of age");
            throw source.table()
                    .ask(
                            values.place(),
                            "These look like chances from the first age to each later one, and would be read as one year's."
                                    + (ofSurviving ? "" : " Give the survivors, which are 1 less each."),
                            ofSurviving
                                    ? List.of(
                                            Answer.columns(
                                                    Map.of("lx", values.reference()),
                                                    "if each is the share still alive"),
                                            yearly)
                                    : List.of(yearly));
        }
    }

    private Optional<String> signOfCentralRates() {
        Table table = source.table();
        NavigableMap<Integer, Double> rates = source.sample(values);
        boolean decimals = said.unit().or(() -> RateUnit.headed(values)).orElse(RateUnit.DECIMAL) == RateUnit.DECIMAL;
        Optional<Integer> firstAboveOne = rates.entrySet().stream()
                .filter(rate -> rate.getValue() > 1)
                .map(Map.Entry::getKey)
                .findFirst();
        if (decimals
                && firstAboveOne
                        .filter(age -> age >= VERY_OLD && age > rates.firstKey())
                        .isPresent()) {
            return Optional.of("they pass 1 at the oldest ages");
        }
        String fileName = table.file().replaceFirst("^[^,]*[/\\\\]", "");
        if (Stream.concat(Stream.of(fileName, values.heading().text()), table.remarks().stream())
                .anyMatch(text -> CENTRAL.matcher(Caption.plain(text)).find())) {
            return Optional.of("the file's name, title or notes speak of them");
        }
        boolean closesAtOne = !rates.isEmpty() && rates.lastEntry().getValue() == 1;
        boolean saysChances =
                table.remarks().stream().anyMatch(text -> LifeFunction.in(text).equals(Optional.of(LifeFunction.QX)));
        if (!saysChances
                && table.sheetsOfNotes().stream()
                        .anyMatch(text -> CENTRAL.matcher(Caption.plain(text)).find())) {
            return Optional.of("a sheet of notes speaks of them, and the heading does not say what these are");
        }
        boolean likeHmd = table.columns().stream()
                .map(column -> Caption.plain(column.heading().name()))
                .toList()
                .containsAll(HMD_COLUMNS);
        return Optional.of(
                        "the columns are those of the Human Mortality Database's death rates, and no title says what they hold")
                .filter(unused -> likeHmd && !closesAtOne && !saysChances);
    }
}
