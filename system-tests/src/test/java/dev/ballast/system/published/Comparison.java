package dev.ballast.system.published;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * A published figure beside Ballast's. The tolerance follows from rounding and sampling, and never from the gap.
 *
 * @param published with the digits that the paper prints
 * @param trivial what a model that did nothing would give
 */
record Comparison(
        String what, BigDecimal published, double ballast, double tolerance, double trivial, Verdict verdict) {
    /** The most that a tolerance or an allowance may be, as a share of the figure's distance from the trivial answer. */
    static final double WIDEST_SHARE = 0.25;

    private static final double STANDARD_ERRORS = 3;

    /** A figure with no sampling error, which must round to what is printed. */
    static Comparison exact(String what, String published, double ballast) {
        return stated(what, published, ballast, rounding(published));
    }

    /** The tolerance is the rounding, plus three standard errors of the gap between the paper's run and Ballast's. */
    static Comparison sampled(String what, String published, int paperScenarios, Sampled ballast) {
        return stated(
                what,
                published,
                ballast.value(),
                rounding(published) + STANDARD_ERRORS * ballast.errorOfGapTo(paperScenarios));
    }

    /** For a tolerance with another source, which the caller explains. */
    static Comparison stated(String what, String published, double ballast, double tolerance) {
        return new Comparison(what, new BigDecimal(published), ballast, tolerance, 0, new Verdict.Reproduced());
    }

    /** Half a unit in the last digit. */
    static double rounding(String printed) {
        return new BigDecimal(printed).ulp().doubleValue() / 2;
    }

    Comparison heldToAtMost(double limit) {
        return new Comparison(what, published, ballast, Math.min(tolerance, limit), trivial, verdict);
    }

    /** For a level in per cent, such as a funding level, where 92 says no more than 8 does. */
    Comparison measuredFrom100() {
        return new Comparison(what, published, ballast, tolerance, 100, verdict);
    }

    /** The allowance is the whole distance allowed from the paper's figure, and takes the tolerance's place. */
    Comparison closeWithin(double allowance, String allowsFor) {
        return new Comparison(what, published, ballast, tolerance, trivial, new Verdict.Close(allowance, allowsFor));
    }

    Comparison closeWithinShare(double shareOfFigure, String allowsFor) {
        return closeWithin(shareOfFigure * Math.abs(published.doubleValue()), allowsFor);
    }

    Comparison notReproduced(String reason) {
        return new Comparison(what, published, ballast, tolerance, trivial, new Verdict.NotReproduced(reason));
    }

    /** Fails unless the verdict is true, whichever it is. */
    void verify() {
        if (!(verdict instanceof Verdict.NotReproduced)) {
            assertThat(swallowsItsFigure(heldTo()))
                    .withFailMessage(
                            "%s: %s ± %s proves nothing. List it as not reproduced.", what, published, heldTo())
                    .isFalse();
            assertThat(ballast).as(what).isCloseTo(published.doubleValue(), within(heldTo()));
        }
        if (!(verdict instanceof Verdict.Reproduced)) {
            assertThat(swallowsItsFigure(tolerance) || Math.abs(ballast - published.doubleValue()) > tolerance)
                    .withFailMessage("%s is not listed as reproduced, but it is.", what)
                    .isTrue();
        }
    }

    private double heldTo() {
        return verdict instanceof Verdict.Close close ? close.allowance() : tolerance;
    }

    private boolean swallowsItsFigure(double distance) {
        return !(distance <= WIDEST_SHARE * Math.abs(published.doubleValue() - trivial));
    }

    static String table(List<Comparison> all) {
        return all.stream()
                .map(Comparison::row)
                .collect(joining(
                        "", "| Figure | Published | Ballast | Tolerance | Reproduced |\n|---|---|---|---|---|\n", ""));
    }

    private String row() {
        return "| %s | %s | %s | %s | %s |\n"
                .formatted(
                        what,
                        published.toPlainString(),
                        BigDecimal.valueOf(ballast)
                                .setScale(Math.max(0, published.scale() + 1), RoundingMode.HALF_EVEN)
                                .toPlainString(),
                        Decimals.plain(new BigDecimal(heldTo(), new MathContext(2))),
                        verdict.text());
    }

    @Override
    public String toString() {
        return what;
    }
}
