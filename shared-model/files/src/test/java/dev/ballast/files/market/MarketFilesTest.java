package dev.ballast.files.market;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.ballast.domain.market.SmithWilson;
import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Notes;
import dev.ballast.fixtures.Checkout;
import dev.ballast.fixtures.Markets;
import dev.ballast.solvers.StandardSolvers;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spot values are the publishers' own. */
class MarketFilesTest {
    private static final String EIOPA = "curves/EIOPA_RFR_20221231_Term_Structures.xlsx";

    private final MarketFiles files = new MarketFiles(MarketFiles.Options.NONE, new StandardSolvers(), new Notes());

    @ParameterizedTest
    @CsvSource(textBlock = """
            curves/GLC Nominal daily data current month.xlsx,   GBP, nominal,   2025-10-01, 10, 0.04755877550669189
            curves/GLC Nominal daily data current month.xlsx,   GBP, nominal,   2025-10-09, 40, 0.05390357694284971
            curves/GLC Real daily data current month.xlsx,      GBP, real,      2025-10-01, 10, 0.016629641542807672
            curves/GLC Real daily data current month.xlsx,      GBP, real,      2025-10-09, 40, 0.021547068736256874
            curves/GLC Inflation daily data current month.xlsx, GBP, inflation, 2025-10-01, 10, 0.03092913396388422
            curves/GLC Inflation daily data current month.xlsx, GBP, inflation, 2025-10-09, 40, 0.032356508206592833
            curves/daily-treasury-rates-2022.csv,               USD, nominal,   2022-12-30, 10, 0.0388
            curves/daily-treasury-rates-2022.csv,               USD, nominal,   2022-12-30, 30, 0.0397
            curves/daily-treasury-rates-2022.csv,               USD, nominal,   2022-01-03, 10, 0.0163
            curves/daily-treasury-rates-2000.csv,               USD, nominal,   2000-12-29, 10, 0.0512
            curves/daily-treasury-rates-2000.csv,               USD, nominal,   2000-01-03, 30, 0.0661
            curves/FRED_DFII10.csv,                             USD, real,      2003-01-02, 10, 0.0243
            curves/FRED_DFII10.csv,                             USD, real,      2022-12-30, 10, 0.0158
            curves/ECB_SDW_AAA_spot_30y.csv,                    EUR, nominal,   2017-02-09, 30, 0.01228092
            curves/ECB_SDW_AAA_spot_30y.csv,                    EUR, nominal,   2004-09-06, 30, 0.04988680
            inflation/ONS_RPI_CHAW_2023-11.csv,                 GBP, rpi,       1987-01-31, 0,  100
            inflation/ONS_RPI_CHAW_2023-11.csv,                 GBP, rpi,       2022-09-30, 0,  347.6
            inflation/ONS_RPI_CHAW_2023-11.csv,                 GBP, rpi,       2023-10-31, 0,  377.8
            inflation/ONS_CPI_D7BT_2026-03.csv,                 GBP, cpi,       2022-09-30, 0,  123.8
            inflation/ONS_CPI_D7BT_2026-03.csv,                 GBP, cpi,       2026-02-28, 0,  140.1
            """)
    void aPublishersFileReadsToItsSpotValues(
            String file, String currency, String part, LocalDate date, double term, double value) throws IOException {
        assertThat(quoted(add(file), currency, part, date, term)).isCloseTo(value, within(1e-15));
    }

    @Test
    void theBanksThreeFilesMakeSevenWholeSnapshots() throws IOException {
        for (String curve : List.of("Nominal", "Real", "Inflation")) {
            add("curves/GLC " + curve + " daily data current month.xlsx");
        }

        assertThat(snapshots("GBP"))
                .hasSize(7)
                .allSatisfy(day -> assertThat(day.curves().get("nominal").spot(25)
                                - day.curves().get("real").spot(25))
                        .isCloseTo(day.curves().get("inflation").spot(25), within(1e-12)));
    }

    @Test
    void aHolidayIsNoSnapshot() throws IOException {
        add("curves/FRED_DFII10.csv");

        assertThat(snapshots("USD"))
                .extracting(Snapshot::date)
                .contains(LocalDate.of(2022, 12, 27))
                .doesNotContain(LocalDate.of(2022, 12, 26));
    }

    @Test
    void treasuryYieldsAreCouponsAndATenorThatWasNotQuotedIsLeftOut() throws IOException {
        add("curves/daily-treasury-rates-2022.csv");
        List<Snapshot> year = snapshots("USD");
        YieldCurve last = year.get(year.size() - 1).curves().get("nominal");

        assertThat(year.get(0).curves().get("nominal").terms())
                .hasSize(last.terms().size() - 1);
        assertThat(Math.exp(last.logPrice(10))
                        + IntStream.rangeClosed(1, 20)
                                .mapToDouble(half -> 0.0388 / 2 * Math.exp(last.logPrice(half / 2.0)))
                                .sum())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void smithWilsonGivesThePublishedEuroCurve() throws IOException {
        List<Quotes> published = add(EIOPA);
        LocalDate date = LocalDate.of(2022, 12, 31);
        add("curves/EIOPA_RFR_20221231_Qb_SW.xlsx");
        YieldCurve fromVector = snapshots("EUR").get(0).curves().get("nominal");
        YieldCurve extrapolated = new StandardSolvers()
                .extrapolated(
                        YieldCurve.of(fromVector.terms().subList(0, 20), fromVector::spot),
                        new SmithWilson(0.0345, 0.120275, 20));

        assertThat(Stream.of(1, 20, 60).map(term -> quoted(published, "EUR", "nominal", date, term)))
                .containsExactly(0.03176, 0.02765, 0.03037);
        assertThat(quoted(published, "GBP", "nominal", date, 10)).isEqualTo(0.0371);
        // The vector is used, and not the rounded rates.
        assertThat(Math.abs(Math.expm1(fromVector.spot(60)) - 0.03037)).isGreaterThan(1e-9);
        for (int term = 1; term <= 150; term++) {
            double rate = quoted(published, "EUR", "nominal", date, term);
            assertThat(Math.expm1(fromVector.spot(term))).isCloseTo(rate, within(0.000005));
            assertThat(Math.expm1(extrapolated.spot(term))).isCloseTo(rate, within(0.000005));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tenor,rate\n0.5,0.03\n10,0.04\n",
                "Term;Rate (%)\n6M;3,0\n10Y;4,0\n",
                "Maturity,Nominal spot\n10 years,4%\n6 months,3%\n",
                "0.5,0.03\n10,0.04\n",
                "Term (months),Rate (bp),Currency,Remarks\n6,300,GBP,thin\n120,400,GBP,\n",
                "date,6M,10Y\n2025-09-30,0.03,0.04\n",
                "date,tenor,rate\n30/09/2025,0.5,0.03\n30/09/2025,10,0.04\n"
            })
    void aPlainCurveReadsTheSameHoweverItIsWritten(String text) {
        files.add("curve.csv", text.getBytes(UTF_8));

        assertThat(snapshots("GBP"))
                .containsExactly(new Snapshot(
                        "GBP",
                        Markets.TODAY,
                        Map.of(
                                "nominal",
                                new YieldCurve(List.of(0.5, 10.0), List.of(Math.log1p(0.03), Math.log1p(0.04)))),
                        Map.of(),
                        Map.of()));
    }

    static Stream<Arguments> otherLayouts() {
        return Stream.of(
                arguments("observation_date,DGS10\n2024-01-02,3.95\n2024-01-03,\n", "USD", "nominal", 0.0395),
                arguments("DATE,DGS2,T10YIE\n2024-01-02,4.33,2.21\n", "USD", "inflation", 0.0221),
                arguments("Date,\"5 YR\",\"7 YR\",\"10 YR\"\n01/02/2024,1.76,1.75,1.74\n", "USD", "real", 0.0174),
                arguments(
                        "Date,1.5 Month,3 Mo,6 Mo,1 Yr,2 Yr,3 Yr,5 Yr,7 Yr,10 Yr,Remarks\n01/02/24,N/A,5,5,5,4,4,4,4,3.95,calm\n",
                        "USD",
                        "nominal",
                        0.0395),
                arguments("Date,5 YR,7 YR,10 YR\n02/01/2024,1,1,1.74\n16/01/2024,1,1,1\n", "USD", "real", 0.0174),
                arguments("DATE,DGS10\n02/01/2024,3.95\n16/01/2024,4\n", "USD", "nominal", 0.0395),
                arguments("Date,1 Yr,5 Yr,10 Yr\n2024-01-02,4%,4%,4.2%\n", "", "nominal", 0.042),
                arguments(
                        "DATE,TIME PERIOD,Spot rate (YC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_10Y)\n2024-01-02,02 Jan 2024,2.1\n",
                        "EUR",
                        "nominal",
                        0.021),
                arguments(
                        "KEY,FREQ,TIME_PERIOD,OBS_VALUE\nYC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_10Y,B,2024-01-02,-0.3\n",
                        "EUR",
                        "nominal",
                        -0.003));
    }

    @ParameterizedTest
    @MethodSource("otherLayouts")
    void thePublishersOtherLayoutsAreRead(String text, String currency, String part, double value) {
        assertThat(quoted(
                        files.add("download.csv", text.getBytes(UTF_8)), currency, part, LocalDate.of(2024, 1, 2), 10))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tenor,rate/1,3.5/10,4.5             | look like percentages
            tenor,rate/1,0.03/1,0.04            | line 3
            tenor,rate/soon,0.03/10,0.04        | is not a tenor
            tenor,forward/1,0.03/10,0.04        | spot rates
            name,age/Ann,40                     | not market data
            DATE,DGS10/2024-01-02,high          | is not a number
            DATE,DGS10/01-02-2024,4             | no other row settles it
            DATE,DGS10/13-02-2024,4/02-14-2024,4 | others have their month first
            DATE,DGS10/2024-02-31,4             | is not a date
            """)
    void aDoubtfulFileIsRefused(String lines, String explanation) {
        assertThatThrownBy(() -> {
                    files.add("market.csv", lines.replace('/', '\n').getBytes(UTF_8));
                    snapshots("USD");
                })
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(explanation);
    }

    @Test
    void aColumnOfParRatesIsBootstrapped() {
        files.add("curve.csv", "Tenor,Par rate (%)\n1,4\n10,4\n".getBytes(UTF_8));

        assertThat(snapshots("GBP").get(0).curves().get("nominal").spot(10))
                .isCloseTo(2 * Math.log(1.02), within(1e-12));
    }

    private List<Quotes> add(String file) throws IOException {
        return files.add(file, Files.readAllBytes(Checkout.publishedData(file)));
    }

    private List<Snapshot> snapshots(String currency) {
        return files.snapshots(Optional.of(currency), Optional.of(Markets.TODAY));
    }

    private static double quoted(List<Quotes> all, String currency, String part, LocalDate date, double term) {
        List<Double> values = all.stream()
                .filter(series ->
                        series.currency().equals(currency) && series.part().equals(part))
                .flatMap(series -> series.quotes().stream())
                .filter(quote -> quote.date().equals(Optional.of(date)) && quote.term() == term)
                .map(Quotes.Quote::value)
                .toList();
        assertThat(values).hasSize(1);
        return values.get(0);
    }
}
