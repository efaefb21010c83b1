package dev.ballast.report.summary;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.exposure.RiskFactor;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.valuation.ModelCheck;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.List;
import java.util.Optional;

/** What instant moves in the market would do to each focus strategy, and the economy's checks on itself. */
record MarketSection(ResultView view) {
    static final List<RiskFactor> FACTORS = List.of(RiskFactor.values()),
            STRESSED =
                    FACTORS.stream()
                            .filter(factor -> factor != RiskFactor.CREDIT)
                            .toList();

    /** Beyond this many standard errors a check is worth a second look. */
    private static final double DOUBTFUL = 4;

    private static final double ROUNDING = 1e-9;

    /** Empty for any other economy. */
    Optional<Section> risks() {
        if (view.result().opening().fund().risks().isEmpty()) {
            return Optional.empty();
        }
        RisksTable table = new RisksTable(view);
        Stresses stresses = view.result().stresses();
        addStress(table, "Surplus, if interest rates move by " + signed(stresses.rates()), RiskFactor.RATES);
        addStress(table, "  expected inflation by " + signed(stresses.inflation()), RiskFactor.INFLATION);
        addStress(table, "  growth assets by " + signed(stresses.equities()), RiskFactor.EQUITIES);
        addStress(table, "  death rates by " + signed(-stresses.longevity()), RiskFactor.LONGEVITY);
        table.add(
                "One-year value at risk, "
                        + Decimals.plain(100 * view.result().report().confidence()) + "%",
                own -> Optional.of(own.totalValueAtRisk()),
                table::money);
        FACTORS.forEach(factor -> table.add(
                "  from " + factor.key(),
                own -> Optional.ofNullable(own.valueAtRisk().get(factor)),
                table::money));
        table.add(
                "Rise in yields that exhausts collateral",
                own -> Optional.ofNullable(own.collateralHeadroom()),
                rise -> rise == 0 ? "none left" : Headroom.words(rise));
        table.add(
                "Chance that it runs out in " + view.yearsToHorizon(),
                own -> view.find(own.strategy(), view.horizon(), Measure.COLLATERAL_EXHAUSTION_PROBABILITY),
                Rounding::chance);
        return Optional.of(Section.of("If the market moved today", table.grid()).and(cutHedges()));
    }

    Optional<Section> checks() {
        List<ModelCheck> checks = view.result().opening().checks();
        List<String> doubtful = checks.stream()
                .filter(check ->
                        Math.abs(check.error()) > ROUNDING + DOUBTFUL * requireNonNullElse(check.stdError(), 0.0))
                .map(ModelCheck::name)
                .toList();
        return Optional.of(checks)
                .filter(all -> !all.isEmpty())
                .map(all -> Section.of(
                        "Model checks",
                        Block.text(
                                doubtful.isEmpty()
                                        ? "All " + all.size() + " pass: "
                                                + Rounding.list(checks.stream()
                                                        .map(check -> check.kind()
                                                                .key()
                                                                .replace('_', ' '))
                                                        .distinct()
                                                        .toList())
                                                + "."
                                        : "Of " + all.size() + ", these are more than four standard errors out: "
                                                + String.join(", ", doubtful) + ". Look for an extreme volatility.")));
    }

    private List<Block> cutHedges() {
        return view.result().opening().fund().risks().stream()
                .filter(own -> own.collateralHeadroom() != null && own.collateralHeadroom() == 0)
                .<Block>map(
                        own -> Block.text(
                                "The collateral has already run out" + ResultView.under(own.strategy())
                                        + ", and the hedge has been cut. The simulation goes without it for a year, and then strikes it afresh."))
                .toList();
    }

    private static void addStress(RisksTable table, String label, RiskFactor factor) {
        table.add(label, own -> Optional.ofNullable(own.stresses().get(factor)), table::money);
    }

    private static String signed(double rate) {
        return (rate > 0 ? "+" : "") + Decimals.plain(100 * rate) + "%";
    }
}
