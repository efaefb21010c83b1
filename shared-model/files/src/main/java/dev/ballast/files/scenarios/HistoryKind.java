package dev.ballast.files.scenarios;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the figures in a column of a history are.
 *
 * @param real whether inflation has been taken out of them
 */
public record HistoryKind(Form form, boolean real) {
    /** How a figure relates to growth over its row's period. */
    public enum Form {
        RETURN("change over the period"),
        LOG_RETURN("logarithmic change"),
        EXCESS_RETURN("return over cash"),
        PRICE_RETURN("change in price, with dividends added"),
        GROWTH_FACTOR("growth factor"),
        ANNUALISED("yearly rate"),
        ANNUALISED_SIMPLE("yearly rate without compounding"),
        YEAR_ON_YEAR("change over twelve months"),
        INDEX("index level"),
        PRICE_INDEX("price level, with dividends reinvested"),
        YIELD("yield"),
        PAID("amount paid in the period");

        private final String words;

        Form(String words) {
            this.words = words;
        }

        boolean isLevel() {
            return this == INDEX || this == PRICE_INDEX;
        }

        boolean lacksDividends() {
            return this == PRICE_INDEX || this == PRICE_RETURN;
        }

        HistoryKind nominal() {
            return new HistoryKind(this, false);
        }
    }

    /** Every kind, by the word that a user writes. */
    public static Map<String, HistoryKind> byKey() {
        Map<String, HistoryKind> kinds = new TreeMap<>();
        for (Form form : Form.values()) {
            kinds.put(form.nominal().key(), form.nominal());
            if (form != Form.YIELD && form != Form.PAID && form != Form.EXCESS_RETURN) {
                HistoryKind real = new HistoryKind(form, true);
                kinds.put(real.key(), real);
            }
        }
        return kinds;
    }

    String key() {
        return (real ? "real_" : "") + form.name().toLowerCase(Locale.ROOT);
    }

    String words() {
        return (real ? "real " : "") + form.words;
    }
}
