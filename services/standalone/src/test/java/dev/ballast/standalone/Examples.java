package dev.ballast.standalone;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.result.Result;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.files.study.StudyReader;
import dev.ballast.fixtures.Checkout;
import dev.ballast.solvers.StandardSolvers;
import dev.ballast.standalone.direct.DirectRun;
import dev.ballast.stored.figures.Figure;
import dev.ballast.stored.figures.Figures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The studies that tests run. */
public final class Examples {
    public static final Path JOINT_STRATEGY = Checkout.file("examples/joint-strategy/study.yaml");
    public static final Path UK_SCHEME = Checkout.file("examples/uk-scheme/study.yaml");
    public static final Path CASH_FLOWS = Checkout.file("examples/cash-flows/study.yaml");

    public static final Path MARKET_WATCH = Checkout.file("examples/market-watch/study.yaml");

    public static final Path SPONSOR_DEFAULT = Checkout.file("examples/sponsor-default/study.yaml");
    public static final Path MODEL_RISK = Checkout.file("examples/model-risk/study.yaml");
    public static final Path DIVERSIFICATION = Checkout.file("examples/diversification/study.yaml");

    public static final Path STRATEGY_SEARCH = Checkout.file("examples/strategy-search/study.yaml");
    public static final Path OPTIMAL_CONTROL = Checkout.file("examples/optimal-control/study.yaml");
    public static final Path SPONSOR_ACCOUNTS = Checkout.file("examples/sponsor-accounts/study.yaml");
    public static final Path GUARANTEE = Checkout.file("examples/guarantee/study.yaml");
    public static final Path PENSION_OPTIONS = Checkout.file("examples/pension-options/study.yaml");

    /** Passes every check, and overflows in its first year. */
    public static final String EXPLODING = "economy.parameters.YW=100000";

    private Examples() {}

    /** The setting that searches the joint-strategy example over its grid's ranges. */
    public static String jointSearch(String terms) {
        return "search={ variables: { equity: { from: 0, to: 1 }, normal_rate: { from: 0, to: 0.32 } }, " + terms
                + " }";
    }

    public static LoadedStudy load(Path study, String... settings) {
        return new StudyReader(new StandardSolvers()).read(study, List.of(settings));
    }

    public static Result direct(LoadedStudy loaded) {
        return DirectRun.run(loaded.study(), Progress.UNSEEN);
    }

    public static Result run(Path study, String... settings) {
        return direct(load(study, settings));
    }

    /** By its name in measures.csv. */
    public static Optional<Figure> find(Result result, String strategy, int year, String measure) {
        return Figures.of(result).stream()
                .filter(figure -> figure.year() == year
                        && figure.measure().equals(measure)
                        && figure.strategy().equals(strategy))
                .findFirst();
    }

    public static double value(Result result, String strategy, int year, String measure) {
        return find(result, strategy, year, measure)
                .orElseThrow(() -> new AssertionError("No " + measure + " for " + strategy + " in year " + year))
                .value();
    }

    /** One payment of 1,000 in twenty years, on flat continuous curves of 4% and 3% inflation, with 400 in cash. */
    public static Path singlePayment(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("payment.csv"),
                IntStream.rangeClosed(1, 20)
                        .mapToObj(year -> year + "," + (year == 20 ? 1000 : 0) + "\n")
                        .collect(joining("", "year,payment\n", "")));
        return Files.writeString(folder.resolve("payment.yaml"), """
                version: 1
                name: One payment
                valuation_date: 2021-12-31
                currency: USD
                simulation: { scenarios: 200, years: 1, seed: 1 }
                economy:
                  model: market
                  snapshot: { nominal: 4%, inflation: 3%, compounding: continuous, credit_spread: 1%, levels: { equity: 100, cpi: 200 } }
                scheme: { kind: cash_flows, payments: { file: payment.csv, timing: end_of_year }, discount: { curve: nominal } }
                fund: { opening_assets: 400, investment: { rule: constant_mix, weights: { cash: 1 } } }
                """);
    }

    /** The Universities Superannuation Scheme at 31 March 2017, from its files as they stand. */
    public static Path universitiesScheme(Path folder) throws IOException {
        return Files.writeString(folder.resolve("uss.yaml"), """
                version: 1
                name: Universities Superannuation Scheme
                valuation_date: 2017-03-31
                currency: GBP
                simulation: { scenarios: 3000, years: 20, seed: 1 }
                economy: { model: wilkie, parameters: { QMU: 0.025 } }
                scheme:
                  kind: cash_flows
                  payments: { file: '%1$s/cashflows_nominal_GBP.csv', column: 2, unit: 1, timing: mid_year }
                  indexation: { index: prices, assumed: { file: '%1$s/cpi_forwards.csv', column: 3, rates: forward } }
                  discount: { file: '%1$s/discount_forwards_nominal.csv', column: 3, rates: forward, spread: 0 }
                fund:
                  opening_assets: 60000000000
                  investment: { rule: constant_mix, weights: { equity: 0.6, bonds: rest } }
                """.formatted(Checkout.publishedData("plans/uss-2017")));
    }
}
