package dev.ballast.system.published;

import static java.util.stream.Collectors.joining;

import dev.ballast.domain.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/**
 * A published figure beside Ballast's.
 *
 * @param tolerance NaN for a figure that does not reproduce
 */
record Comparison(String what, double published, double ballast, double tolerance, String format) {
    static Comparison percent(String what, double published, double ballast, double points) {
        return new Comparison(what, published, 100 * ballast, points, "%.1f");
    }

    static Comparison money(String what, double published, double ballast, double share) {
        return new Comparison(what, published, ballast, share * published, "%.0f");
    }

    boolean isHeld() {
        return !Double.isNaN(tolerance);
    }

    static String table(List<Comparison> all) {
        return all.stream()
                .map(row -> "| " + row.what + " | " + Decimals.plain(row.published) + " | "
                        + String.format(Locale.ROOT, row.format, row.ballast) + " | "
                        + (row.isHeld()
                                ? Decimals.plain(new BigDecimal(row.tolerance, new MathContext(2)))
                                : "Does not reproduce")
                        + " |\n")
                .collect(joining("", "| Figure | Published | Ballast | Held to within |\n|---|---|---|---|\n", ""));
    }

    @Override
    public String toString() {
        return what;
    }
}
