package dev.ballast.report.layout;

import dev.ballast.domain.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers as a reader would round them. */
public final class Rounding {
    private static final List<String> SCALES = List.of("", "k", "m", "bn", "tn");
    private static final Map<String, String> SYMBOLS = Map.of("GBP", "£", "USD", "$", "EUR", "€");

    private Rounding() {}

    public static String percent(double share, int places) {
        return String.format(Locale.ROOT, "%,." + places + "f%%", 100 * share);
    }

    /** Never rounds something that can happen to 0%, or something that may not to 100%. */
    public static String chance(double probability) {
        if (probability > 0 && probability < 0.005) {
            return "under 1%";
        }
        return probability < 1 && probability >= 0.995 ? "over 99%" : percent(probability, 0);
    }

    public static String money(double amount, @Nullable String currency, int digits) {
        BigDecimal size = new BigDecimal(Math.abs(amount), new MathContext(digits));
        String start = (amount < 0 ? "-" : "") + sign(currency);
        if (size.doubleValue() >= 1000 && size.doubleValue() < Math.pow(10, digits)) {
            return start + Decimals.grouped(Math.round(size.doubleValue()));
        }
        int scale = 0;
        while (scale < SCALES.size() - 1 && size.doubleValue() >= 1000) {
            size = size.movePointLeft(3);
            scale++;
        }
        return start + Decimals.plain(size) + SCALES.get(scale);
    }

    public static String significant(double value, int digits) {
        return Decimals.plain(new BigDecimal(value, new MathContext(digits)));
    }

    /** As in "one, two and three". */
    public static String list(List<String> items) {
        return joined(items, " and ");
    }

    /** As in "one, two or three". */
    public static String alternatives(List<String> items) {
        return joined(items, " or ");
    }

    public static String count(long number, String one, String many) {
        return Decimals.grouped(number) + " " + (number == 1 ? one : many);
    }

    public static String date(LocalDate date) {
        return DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH).format(date);
    }

    public static String sign(@Nullable String currency) {
        return currency == null ? "" : SYMBOLS.getOrDefault(currency, currency + " ");
    }

    private static String joined(List<String> items, String beforeLast) {
        return items.size() < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, items.size() - 1)) + beforeLast + items.get(items.size() - 1);
    }
}
