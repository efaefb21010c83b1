package dev.ballast.stored.study;

import java.util.List;
import java.util.stream.Stream;

/** What is needed when markets move far. */
final class FormatFour {

    private static final List<String> SCHEMES = List.of(
            "model.scheme",
            "reporting.accounts.opening.scheme",
            "reporting.accounts.closing.scheme",
            "reporting.accounts.unamended");
    private static final String NO_VOLATILITY = "{\"byTerm\":[]}";

    static final List<Upgrade> UPGRADES = Stream.of(
                    inSchemes("bases.*.financial.volatility", NO_VOLATILITY),
                    inSchemes("bases.*.financial.payFollowsPrices", "true"),
                    inSchemes("<scheme.cash_flows>.volatility", NO_VOLATILITY),
                    inSchemes("<scheme.cash_flows>.cpiGap", "{\"forwards\":[0.0],\"corporate\":false}"),
                    field("reporting.report.sponsorOptions", "false"),
                    field("model.economy.<economy.market>.heavyTails", "{\"chance\":0.0,\"multiple\":1.0}"),
                    field("strategies.*.fund.investment.<investment.liability_hedge>.refillDays", "0"),
                    field("strategies.*.fund.investment.<investment.tilt>.progress", "null"),
                    field("reporting.accounts.actuals.all.*.asset", "null"),
                    field("workflow.watch.rebalancing", "{\"when\":\"EVERY_SNAPSHOT\",\"tolerance\":0.0}"),
                    field("reporting.stresses.annualRates", "false"),
                    field("reporting.stresses.historical", "[]"),
                    field("reporting.stresses.reverse", "null"),
                    field("workflow.roll.inflation", "null"))
            .flatMap(List::stream)
            .toList();

    private FormatFour() {}

    private static List<Upgrade> field(String path, String usual) {
        return List.of(new NewField(path, usual));
    }

    private static List<Upgrade> inSchemes(String path, String usual) {
        return SCHEMES.stream()
                .<Upgrade>map(scheme -> new NewField(scheme + "." + path, usual))
                .toList();
    }
}
