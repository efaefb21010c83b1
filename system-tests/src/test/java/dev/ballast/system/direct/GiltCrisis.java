package dev.ballast.system.direct;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.market.Snapshot;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.files.Notes;
import dev.ballast.files.market.MarketFiles;
import dev.ballast.fixtures.Checkout;
import dev.ballast.solvers.StandardSolvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The year 2022, on the Bank of England's nominal curves and the published RPI, against a made-up hedged scheme. Expected inflation
 * is made up too, and is held all year.
 *
 * @param year a snapshot for each working day and each month's end, from 31 December 2021
 */
public record GiltCrisis(List<Snapshot> year) {

    public static final String CURVES = "curves/GLC Nominal daily data_2016 to 2024.xlsx";
    public static final String RPI = "inflation/ONS_RPI_CHAW_2023-11.csv";
    public static final LocalDate START = LocalDate.of(2021, 12, 31), WORST_DAY = LocalDate.of(2022, 9, 27);

    /** Continuously compounded. */
    private static final double INFLATION = 0.035;

    private static final double MAKEHAM_A = 0.00022, MAKEHAM_B = 2.7e-6, MAKEHAM_C = 1.124;

    public static GiltCrisis read() throws IOException {
        MarketFiles files = new MarketFiles(MarketFiles.Options.NONE, new StandardSolvers(), new Notes());
        for (String file : List.of(CURVES, RPI)) {
            files.add(file, Files.readAllBytes(Checkout.publishedData(file)));
        }
        return new GiltCrisis(files.snapshots(Optional.empty(), Optional.empty()).stream()
                .filter(day -> !day.date().isBefore(START) && day.date().getYear() <= 2022)
                .toList());
    }

    /** Writes the study and its files, and returns the study. Its one trigger is on the collateral's headroom. */
    public Path study(Path folder) throws IOException {
        YieldCurve opening = curveOn(START);
        Files.writeString(
                folder.resolve("gilts.csv"),
                opening.terms().stream()
                        .map(term -> String.format(Locale.ROOT, "%s,%.12f%n", term, 100 * opening.spot(term)))
                        .collect(joining("", "Tenor,Nominal (%)\n", "")));
        Files.writeString(folder.resolve("crisis-members.csv"), """
                status,sex,age,count,pension
                pensioner,M,65,1000,10000
                deferred,M,50,1000,8000
                """);
        return Files.writeString(folder.resolve("crisis.yaml"), """
                version: 1
                name: A hedged scheme in 2022
                valuation_date: 2021-12-31
                currency: GBP
                simulation: { scenarios: 200, years: 5, seed: 1 }
                economy:
                  model: market
                  snapshot: { files: gilts.csv, inflation: %s, compounding: continuous, levels: { rpi: %s } }
                scheme:
                  kind: members
                  members: crisis-members.csv
                  benefits:
                    tranches: { all: { revaluation: rpi, increases: { index: rpi, floor: 0, cap: 0.05 } } }
                  bases:
                    funding: { discount: { curve: nominal }, inflation: { curve: inflation }, mortality: { makeham: {} } }
                fund:
                  opening_funding_level: 1
                  investment:
                    rule: liability_hedge
                    rates: 0.9
                    inflation: 0.9
                    leverage: 3.5
                    weights: { equity: 0.5, corporate_bonds: 0.3, cash: rest }
                    collateral: [cash]
                    refill_days: 5
                watch: { triggers: { collateral_headroom_below: 0.01 } }
                """.formatted(INFLATION, rpiOn(START)));
    }

    /** Those of 2022, on each of which the RPI has a level. */
    public static List<LocalDate> monthEnds() {
        return IntStream.rangeClosed(1, 12).mapToObj(START::plusMonths).toList();
    }

    /**
     * The liability at a month's end, payment by payment. Pensions are paid monthly in advance and rise on each anniversary, by the
     * RPI between 0 and 5%. The deferred pensions follow the RPI until they start, in 15 years.
     */
    public double plainLiability(LocalDate monthEnd) {
        int now = (int) ChronoUnit.MONTHS.between(YearMonth.from(START), YearMonth.from(monthEnd));
        double firstYear = rpiOn(monthEnd) / rpiOn(START) * Math.exp(INFLATION * (1 - now / 12.0));
        YieldCurve curve = curveOn(monthEnd);
        double value = 0;
        for (int month = now; month < 12 * 70; month++) {
            int year = month / 12;
            double later = Math.exp(INFLATION * (year - 1));
            double pensioners = 10e6 * (year == 0 ? 1 : Math.min(1.05, firstYear) * later) * survival(65, month / 12.0);
            double deferreds = year < 15 ? 0 : 8e6 * firstYear * later * survival(50, month / 12.0);
            value += (pensioners + deferreds) / 12 * Math.exp(curve.logPrice((month - now) / 12.0));
        }
        return value;
    }

    private static double survival(double age, double years) {
        return Math.exp(-MAKEHAM_A * years
                - MAKEHAM_B * Math.pow(MAKEHAM_C, age) * (Math.pow(MAKEHAM_C, years) - 1) / Math.log(MAKEHAM_C));
    }

    private YieldCurve curveOn(LocalDate day) {
        return latest(day, snapshot -> snapshot.curves().get(Snapshot.NOMINAL));
    }

    private double rpiOn(LocalDate day) {
        return latest(day, snapshot -> snapshot.levels().get("rpi"));
    }

    private <T> T latest(LocalDate day, Function<Snapshot, T> part) {
        return year.stream()
                .filter(snapshot -> !snapshot.date().isAfter(day))
                .map(part)
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }
}
