package dev.ballast.standalone;

import dev.ballast.domain.result.Result;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.files.study.StudyReader;
import dev.ballast.fixtures.Checkout;
import dev.ballast.standalone.direct.DirectRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The studies that tests run. */
public final class Examples {
    public static final Path JOINT_STRATEGY = Checkout.file("examples/joint-strategy/study.yaml");
    public static final Path UK_SCHEME = Checkout.file("examples/uk-scheme/study.yaml");
    public static final Path CASH_FLOWS = Checkout.file("examples/cash-flows/study.yaml");

    /** Passes every check, and overflows in its first year. */
    public static final String EXPLODING = "economy.parameters.YW=100000";

    private Examples() {}

    public static LoadedStudy load(Path study, String... settings) {
        return StudyReader.read(study, List.of(settings));
    }

    public static Result direct(LoadedStudy loaded) {
        return DirectRun.run(loaded.study(), Progress.UNSEEN);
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
