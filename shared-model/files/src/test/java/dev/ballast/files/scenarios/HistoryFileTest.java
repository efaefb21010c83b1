package dev.ballast.files.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.economy.History;
import dev.ballast.files.Notes;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up histories that grow at steady rates, so that each year's return has a closed form. */
class HistoryFileTest {
    private final Notes notes = new Notes();
    private Map<String, HistoryKind> kinds = Map.of();
    private Map<String, String> where = Map.of(), roles = Map.of();
    private Map<String, RateUnit> units = Map.of();

    @Test
    void usualHeadingsHaveTheirRolesAndAnAssetKeepsItsOwnNameToo() {
        HistoryFile file = read(years("Stocks,Government bonds,Bills,Inflation rate", i -> "0.1,0.05,0.03,0.02"));

        assertThat(file.byRole().columns()).containsOnlyKeys("equity", "bonds", "cash", "inflation");
        assertEveryYear(file.byRoleAndHeading(), "cash", 0.03);
        assertEveryYear(file.byRoleAndHeading(), "bills", 0.03);
        assertThat(notes.sentences())
                .singleElement()
                .asString()
                .contains("2001 to 2012", "yearly", "cash 3.0% (\"Bills\"");
        assertThat(notes.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%1$dQ%2$d",
                "Q%2$d %1$d",
                "%1$d-Q%2$d",
                "%1$d.%2$d",
                "%1$d%2$d",
                "%1$d-%3$02d-28",
                "%1$d-%4$02d-01"
            })
    void quartersCompoundToWholeYears(String label) {
        History history = read(rows(
                        "Date,Equity,Inflation",
                        17,
                        i -> label.formatted(2001 + i / 4, i % 4 + 1, i % 4 * 3 + 3, i % 4 * 3 + 1) + ",0.02,0.005"))
                .byRole();

        assertThat(history.length()).isEqualTo(4);
        assertEveryYear(history, "equity", Math.pow(1.02, 4) - 1);
    }

    @Test
    void soDoHalfYears() {
        assertEveryYear(
                read(rows("Period,Equity,Inflation", 8, i -> (2001 + i / 2) + " H" + (i % 2 + 1) + ",0.04,0.01"))
                        .byRole(),
                "equity",
                0.0816);
    }

    @Test
    void dailyReturnsCompoundToWholeYearsAndPartYearsAreLeftOut() {
        List<LocalDate> days = weekdays("2000-06-01", "2004-12-10");
        History history =
                read(dated("Equity,Inflation", days, day -> "0.0004,0.0001")).byRole();

        assertThat(history.firstYear()).isEqualTo(2001);
        assertThat(history.length()).isEqualTo(3);
        // Each of these years starts on a weekday, and so has 261.
        assertEveryYear(history, "equity", Math.pow(1.0004, 261) - 1);
    }

    @Test
    void weeklyReturnsDoToo() {
        List<LocalDate> fridays = LocalDate.parse("2001-01-05")
                .datesUntil(LocalDate.parse("2004-01-01"), Period.ofWeeks(1))
                .toList();

        assertEveryYear(
                read(dated("Equity,Inflation", fridays, day -> "0.002,0.0005")).byRole(),
                "equity",
                Math.pow(1.002, 52) - 1);
    }

    @Test
    void dailyLevelsAndYieldsMayStandBesideMonthlyPrices() {
        // The last day of each year from 2012 to 2015 is a weekday.
        History history = read(dated(
                        "Equity total return index,CPI,T-bill yield",
                        weekdays("2012-12-03", "2016-01-01"),
                        day -> 100
                                        * Math.pow(
                                                1.08,
                                                day.getYear() - 2012 + (double) day.getDayOfYear() / day.lengthOfYear())
                                + ","
                                + (day.getDayOfWeek() == DayOfWeek.MONDAY && day.getDayOfMonth() <= 7
                                        ? 100 * Math.pow(1.002, 12 * (day.getYear() - 2012) + day.getMonthValue())
                                        : "")
                                + ",0.04"))
                .byRole();

        assertThat(history.length()).isEqualTo(3);
        assertEveryYear(history, "equity", 0.08);
        assertEveryYear(history, "inflation", Math.pow(1.002, 12) - 1);
        assertEveryYear(history, "cash", 0.04);
    }

    @Test
    void aMissingFortnightIsNotTakenForAHoliday() {
        List<LocalDate> days = weekdays("2001-01-01", "2006-01-01").stream()
                .filter(day -> day.getYear() != 2003 || day.getMonthValue() != 3 || day.getDayOfMonth() > 14)
                .toList();

        assertThatThrownBy(() -> read(dated("Equity,Inflation", days, day -> "0.0004,0.0001")))
                .hasMessageContaining("lacks some or all of 2003");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,2001,2002,2003/Equity,0.1,0.2,0.3/Inflation,0.02,0.02,0.03",
                "Year,Series,Return/2001,Equity,0.1/2001,Inflation,0.02/2002,Equity,0.2/2002,Inflation,0.02/2003,Inflation,0.03/2003,Equity,0.3",
                "Year,Equity,Inflation/2001,0.1,0.02/2002,0.2,0.02/2003,0.3,0.03/2004 YTD,0.01,0.01/Std dev,0.1,0.01"
            })
    void aHistoryMayRunAcrossOrBeAListOrEndInStatistics(String lines) {
        assertThat(read(lines.replace('/', '\n')).byRole().columns().get("equity"))
                .containsExactly(0.1, 0.2, 0.3);
    }

    @Test
    void levelsBecomeReturnsAndAYieldStaysAYield() {
        History history = read(years(
                        "Equity total return index,CPI,10-year Treasury yield",
                        i -> 100 * Math.pow(1.08, i) + "," + 70 * Math.pow(1.03, i) + ",4.5"))
                .byRole();

        assertThat(history.firstYear()).isEqualTo(2002);
        assertEveryYear(history, "equity", 0.08);
        assertEveryYear(history, "inflation", 0.03);
        assertEveryYear(history, "long_yield", 0.045);
        assertThat(history.assets()).containsExactly("equity");
    }

    @Test
    void aTableLaidOutLikeShillersReinvestsItsDividends() {
        String headings = """
                Made-up share prices,,,,,,,,,,
                ,,,,Consumer,,,,,Monthly,Real
                ,S&P,,,Price,,Long,,,Total,Total
                ,Comp.,Dividend,Earnings,Index,Date,Interest,Real,Real,Bond,Bond
                Date,P,D,E,CPI,Fraction,Rate GS10,Price,Dividend,Returns,Returns""";
        History history = read(rows(headings, 62, i -> {
                    double price = 5 * Math.pow(1.004, i);
                    return (1901 + i / 12) + String.format(".%02d", i % 12 + 1).replace(".10", ".1") + "," + price + ","
                            + (i < 60 ? 0.048 * price : "") + ",0.4," + 12 * Math.pow(1.002, i) + ","
                            + (1901 + i / 12.0) + ",5.25,100,6,1.003," + Math.pow(1.001, i);
                }))
                .byRole();

        assertEveryYear(history, "equity", Math.pow(1.004 * 1.004, 12) - 1);
        assertEveryYear(history, "inflation", Math.pow(1.002, 12) - 1);
        assertEveryYear(history, "bonds", Math.pow(1.002 * 1.001, 12) - 1);
        assertEveryYear(history, "long_yield", 0.0525);
        assertThat(history.columns().get("equity")).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"Dividend,0.036", "Dividend,0.003", "Dividend yield,"})
    void dividendsAreAddedToPricesHoweverTheyAreGiven(String heading, Double share) {
        History history = read(months(
                        "S&P 500," + heading + ",Inflation",
                        i -> 100 * Math.pow(1.005, i) + "," + (share == null ? 3.6 : share * 100 * Math.pow(1.005, i))
                                + ",0.002"))
                .byRole();

        assertEveryYear(history, "equity", Math.pow(1.005 * 1.003, 12) - 1);
    }

    @ParameterizedTest
    @CsvSource({
        "Real equity return,0.122",
        "Equity log return,0.10517091807564771",
        "Equity excess return,0.13",
        "Real estate,0.1"
    })
    void aHeadingsOwnWordIsTaken(String heading, double expected) {
        History history =
                read(years(heading + ",Cash,Inflation", i -> "0.1,0.03,0.02")).byRole();

        assertEveryYear(history, heading.equals("Real estate") ? "property" : "equity", expected);
    }

    @Test
    void yearlyRatesInMonthlyRowsAreNotCompoundedTwelveTimes() {
        History history = read(months("Equity,T-bill yield,Inflation (year on year)", i -> "0.01,0.04,0.03"))
                .byRole();

        assertEveryYear(history, "cash", 0.04);
        assertEveryYear(history, "inflation", 0.03);
    }

    @Test
    void andWithNoWordForThemTheyAreAskedAbout() {
        String text = months("Equity,Inflation", i -> "0.01,0.03");
        assertThatThrownBy(() -> read(text)).hasMessageContaining("kinds: { inflation: year_on_year }");

        kinds = Map.of("inflation", HistoryKind.byKey().get("year_on_year"));
        assertEveryYear(read(text).byRole(), "inflation", 0.03);
    }

    @Test
    void anIndexIsNotTakenToIncludeIncomeUnlessSomeoneSaysSo() {
        String text = years("Equity,Inflation", i -> 100 * Math.pow(1.08, i) + ",0.02");
        assertThatThrownBy(() -> read(text))
                .hasMessageContainingAll("nothing says that they include income", "kinds: { equity: index }");

        kinds = Map.of("equity", HistoryKind.byKey().get("index"));
        assertEveryYear(read(text).byRole(), "equity", 0.08);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Real returns        | Equity              | equity: real_return
            Log returns         | Equity              | equity: log_return
            Excluding dividends | Equity              | without income
            Our history         | Equity price return | leave out income
            Our history         | Equities PR         | leave out income
            Rolling 5-year returns | Equity           | rolling periods
            Yields              | Bonds               | a yield is not a return
            """)
    void aSignOfSomethingElseStopsTheRun(String title, String heading, String question) {
        assertThatThrownBy(() -> read(title + "\n\n" + years(heading + ",Inflation", i -> "0.05,0.02")))
                .hasMessageContaining(question);
    }

    @Test
    void aTwelveMonthChangeInPricesIsInflation() {
        assertEveryYear(read(months("Equity,CPI 12m", i -> "0.005,0.03")).byRole(), "inflation", 0.03);
    }

    @Test
    void bondFiguresThatDriftAreNotTakenForReturns() {
        assertThatThrownBy(() -> read(years("Gilts,Inflation", i -> (0.08 - 0.004 * i) + ",0.02")))
                .hasMessageContaining("look like yields");
    }

    @Test
    void oneColumnCanBeInPerCent() {
        String text = years("Equity,Inflation", i -> "0.1,2.5");
        assertThatThrownBy(() -> read(text)).hasMessageContaining("units: { inflation: percent }");

        units = Map.of("inflation", RateUnit.PERCENT);
        assertEveryYear(read(text).byRole(), "inflation", 0.025);
        assertEveryYear(read(text).byRole(), "equity", 0.1);
    }

    @Test
    void countriesInRowsAreAChoice() {
        String text = rows(
                "Year,Country,Equity,Inflation",
                10,
                i -> (2001 + i % 5) + (i < 5 ? ",North,0.1,0.02" : ",South,0.2,0.03"));
        assertThatThrownBy(() -> read(text))
                .hasMessageContainingAll("where: { Country: North }", "where: { Country: South }");

        where = Map.of("Country", "South");
        assertEveryYear(read(text).byRole(), "equity", 0.2);
    }

    @Test
    void soAreCountriesSideBySide() {
        String text = ",North,,South,\n" + years("Equity,Inflation,Equity,Inflation", i -> "0.1,0.02,0.2,0.03");
        assertThatThrownBy(() -> read(text))
                .hasMessageContaining("columns: { equity: 'South, Equity', inflation: 'South, Inflation' }");

        roles = Map.of("equity", "South, Equity", "inflation", "South, Inflation");
        assertEveryYear(read(text).byRole(), "equity", 0.2);
        assertEveryYear(read(text).byRole(), "inflation", 0.03);
    }

    @Test
    void anUnknownColumnAndAnUnheardOfMeanAreWarnedOf() {
        read(years("Equity,Inflation,Loans", i -> "0.45,0.02,1000"));

        assertThat(notes.warnings().toString())
                .contains("\"Loans\", which totals 12,000.00", "equity averages 45.0% a year");
    }

    @Test
    void anUnknownColumnThatNeverFallsIsAnAssetOnlyWithAWarning() {
        History history = read(years("Payout,Timber,Inflation", i -> "0.04," + (i % 2 == 0 ? 0.1 : -0.02) + ",0.02"))
                .byRole();

        assertThat(history.assets()).containsExactly("payout", "timber");
        assertThat(notes.warnings()).singleElement().asString().contains("Payout", "may be a yield or a ratio");
    }

    private HistoryFile read(String text) {
        TableOptions options =
                new TableOptions(Optional.empty(), Optional.empty(), Optional.empty(), roles, List.of(), false);
        return HistoryFile.read(
                "history.csv",
                Tables.read("history.csv", text.getBytes(UTF_8), options),
                "",
                new HistoryOptions(Optional.empty(), units, kinds, where),
                notes);
    }

    private static String years(String headings, IntFunction<String> cells) {
        return rows("Year," + headings, 12, i -> (2001 + i) + "," + cells.apply(i));
    }

    private static String months(String headings, IntFunction<String> cells) {
        return rows("Month," + headings, 60, i -> YearMonth.of(2001, 1).plusMonths(i) + "," + cells.apply(i));
    }

    private static List<LocalDate> weekdays(String from, String until) {
        return LocalDate.parse(from)
                .datesUntil(LocalDate.parse(until))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
                .toList();
    }

    private static String dated(String headings, List<LocalDate> days, Function<LocalDate, String> cells) {
        return rows("Date," + headings, days.size(), i -> days.get(i) + "," + cells.apply(days.get(i)));
    }

    private static String rows(String headings, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(joining("\n", headings + "\n", "\n"));
    }

    private static void assertEveryYear(History history, String column, double expected) {
        assertThat(history.columns().get(column))
                .isNotEmpty()
                .allSatisfy(year -> assertThat(year).isCloseTo(expected, within(1e-12)));
    }
}
