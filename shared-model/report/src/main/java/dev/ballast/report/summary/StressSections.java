package dev.ballast.report.summary;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.exposure.RiskFactor;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.valuation.MarketRisks;
import dev.ballast.report.layout.Block;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.layout.Section;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Past episodes replayed today, and the smallest moves that take the funding level down to the study's. */
record StressSections(ResultView view) {

    Optional<Section> historical() {
        List<Stresses.Episode> episodes = view.result().stresses().historical();
        if (episodes.isEmpty() || view.result().opening().fund().risks().isEmpty()) {
            return Optional.empty();
        }
        RisksTable table = new RisksTable(view);
        for (int place = 0; place < episodes.size(); place++) {
            int episode = place;
            Function<MarketRisks, Optional<MarketRisks.Replay>> replay =
                    own -> own.historical().stream().skip(episode).findFirst();
            table.add(
                    title(episodes.get(episode).name()) + ": change in surplus",
                    replay.andThen(found -> found.map(MarketRisks.Replay::surplusChange)),
                    table::money);
            table.add(
                    "  funding level",
                    replay.andThen(found -> found.map(MarketRisks.Replay::fundingLevel)),
                    level -> Rounding.percent(level, 1));
            table.add(
                    "  least collateral left",
                    replay.andThen(found -> found.map(MarketRisks.Replay::collateralLeft)),
                    left -> left < 0 ? table.money(-left) + " short" : table.money(left));
        }
        return Optional.of(
                Section.of(
                        "If history repeated",
                        table.grid(),
                        Block.text(
                                "Each episode's moves come at once, with nothing sold and any hedge kept on. The data report gives them.")));
    }

    Optional<Section> reverse() {
        Double level = view.result().stresses().reverse();
        if (level == null || view.result().opening().fund().risks().isEmpty()) {
            return Optional.empty();
        }
        RisksTable table = new RisksTable(view);
        Function<MarketRisks, Optional<MarketRisks.Reverse>> reverse = own -> Optional.ofNullable(own.thresholds());
        for (RiskFactor factor : RiskFactor.values()) {
            table.add(
                    label(factor) + " alone",
                    reverse.andThen(found -> found.map(moves -> moves.alone().get(factor))),
                    move -> move(factor, move));
        }
        table.add(
                "Likeliest mix, in standard deviations",
                reverse.andThen(found -> found.map(MarketRisks.Reverse::deviations)),
                deviations -> String.format(Locale.ROOT, "%.1f", deviations));
        for (RiskFactor factor : RiskFactor.values()) {
            table.add(
                    "  " + label(factor).toLowerCase(Locale.ROOT),
                    reverse.andThen(found -> found.map(moves -> moves.together().get(factor))),
                    move -> move(factor, move));
        }
        return Optional.of(Section.of(
                "What would take funding down to " + Decimals.plain(100 * level) + "%",
                table.grid(),
                Block.text(
                        "These are the smallest instant moves that would. Rates are tried to 10 points either way, and a factor "
                                + "with no figure cannot do it alone. Moves of zero mean that funding is that low already. "
                                + "The deviations are those of a year in this model.")));
    }

    private static String title(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
    }

    private static String label(RiskFactor factor) {
        return switch (factor) {
            case RATES -> "Interest rates";
            case INFLATION -> "Expected inflation";
            case CREDIT -> "Credit spread";
            case EQUITIES -> "Growth assets";
            case LONGEVITY -> "Longevity";
        };
    }

    private static String move(RiskFactor factor, double move) {
        return factor == RiskFactor.EQUITIES
                ? String.format(Locale.ROOT, "%+.1f%%", 100 * move)
                : String.format(Locale.ROOT, "%+.2f points", 100 * move);
    }
}
