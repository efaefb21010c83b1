package dev.ballast.report.summary;

import dev.ballast.domain.watch.Trigger;
import dev.ballast.report.layout.Rounding;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A watch's triggers and alerts, for people. */
public record TriggerWords(@Nullable String currency) {

    /** Takes the name of a trigger, and the figure that crossed it. */
    public String alert(String name, double value) {
        return Trigger.named(name)
                .map(trigger -> line(trigger) + ", at " + amount(trigger, value))
                .orElse(name);
    }

    String line(Trigger trigger) {
        return StringUtils.capitalize(trigger.kind().key().replace('_', ' ')) + " " + amount(trigger, trigger.limit());
    }

    String amount(Trigger trigger, double value) {
        return switch (trigger.kind()) {
            case VALUE_AT_RISK_ABOVE -> Rounding.money(value, currency, 3);
            case FUNDING_LEVEL_BELOW, FUNDING_LEVEL_ABOVE -> Rounding.percent(value, 1);
            case COLLATERAL_HEADROOM_BELOW, POOL_HEADROOM_BELOW -> Rounding.percent(value, 2);
        };
    }
}
