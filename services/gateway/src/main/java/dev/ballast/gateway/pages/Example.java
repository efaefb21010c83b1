package dev.ballast.gateway.pages;

import static java.util.Objects.requireNonNull;

import dev.ballast.files.study.LoadedStudy;
import dev.ballast.files.study.StudyReader;
import dev.ballast.solvers.StandardSolvers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** The examples that need no other files, which are packed into the gateway. */
public enum Example {
    UK_SCHEME("A scheme of members", "3,000 members valued on three bases, under eight ways to fund and invest."),
    JOINT_STRATEGY(
            "Funding and investment together",
            "357 strategies, with the map of indifference curves that narrows the choice."),
    CASH_FLOWS("A scheme from its cash flows", "Only the expected payments, as a consultant receives them."),
    MARKET_WATCH("Following the market", "Hedges, stresses and value at risk, ready to rerun as the curves move."),
    SPONSOR_ACCOUNTS("The sponsor's accounts", "A year under IAS 19, with its journals and next year's budget."),
    DIVERSIFICATION("Diversifying a closed scheme", "Seven allocations over ten kinds of asset."),
    STRATEGY_SEARCH(
            "Searching for the best mix",
            "An optimiser over those ten assets, scored against the seven on fresh scenarios."),
    MODEL_RISK("More than one view of the world", "Which strategies stay efficient when the assumptions change."),
    SPONSOR_DEFAULT("A sponsor that can fail", "Investing when failure is likeliest just as markets fall."),
    OPTIMAL_CONTROL("Optimal policies", "Contributions and investment from control theory, beside a constant mix."),
    GUARANTEE("A guaranteed account", "How member and sponsor would best share a fund's return."),
    PENSION_OPTIONS("A pension as options", "Three kinds of promise as a put and a call, with the glide path.");

    private static final String STUDY = "study.yaml";

    private final String title, blurb;

    Example(String title, String blurb) {
        this.title = title;
        this.blurb = blurb;
    }

    public String title() {
        return title;
    }

    public String blurb() {
        return blurb;
    }

    public String folder() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    LoadedStudy load() {
        return new StudyReader(new StandardSolvers()).read(STUDY, read(STUDY), this::read, List.of());
    }

    private byte[] read(String file) {
        try (InputStream content = Example.class.getResourceAsStream("/examples/" + folder() + "/" + file)) {
            return requireNonNull(content, file).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
