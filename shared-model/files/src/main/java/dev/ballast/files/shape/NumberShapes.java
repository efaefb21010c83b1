package dev.ballast.files.shape;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.domain.Decimals;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import dev.ballast.files.Wording;
import dev.ballast.files.yaml.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The shapes of numbers, which may be written as {@code 0.05}, {@code 5%}, {@code 1/20} or {@code 5e-2}. */
public final class NumberShapes {
    private static final String DECIMAL =
            "[+-]?(?:\\d[\\d_]{0,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][+-]?\\d{1,2})?";
    private static final Pattern NUMBER = Pattern.compile("(" + DECIMAL + ") *(?:(%)|/ *(" + DECIMAL + "))?");
    private static final double LARGEST = 1e18;

    /** Exact, so that the steps of a grid land on round values. */
    public static final Shape<BigDecimal> EXACT = Shape.of(NumberShapes::exact, () -> orText(Shapes.typed("number")));

    public static final Shape<Double> ANY = EXACT.map(BigDecimal::doubleValue);
    /** A rate of interest or of growth. */
    public static final Shape<Double> RATE = between(-0.5, 1);

    public static final Shape<Double> SHARE = between(0, 1);
    public static final Shape<Double> MONEY = MoneyKind.OTHER.of(between(0, LARGEST));
    public static final Shape<Double> POSITIVE_MONEY = MoneyKind.OTHER.of(above(0, LARGEST));
    public static final Shape<Double> SIGNED_MONEY = MoneyKind.OTHER.of(between(-LARGEST, LARGEST));
    public static final Shape<Double> ASSETS = MoneyKind.ASSETS.of(above(0, LARGEST));
    public static final Shape<Double> PAY = MoneyKind.PAY.of(above(0, LARGEST));

    /** Of any size, and not money: a scale, a weight or an index level. */
    public static final Shape<Double> POSITIVE = above(0, LARGEST);

    public static final Shape<Integer> AGE = whole(0, 130);

    private NumberShapes() {}

    public static Shape<Double> between(double least, double most) {
        return Shape.of(
                node -> within(ANY.read(node), least, most),
                () -> orText(Shapes.typed("number").put("minimum", least).put("maximum", most)));
    }

    public static Shape<Double> above(double floor, double most) {
        return Shape.of(
                node -> {
                    double value = ANY.read(node);
                    Require.that(value > floor, "%s is not above %s.", "Give a larger value.", value, floor);
                    return within(value, floor, most);
                },
                () -> orText(
                        Shapes.typed("number").put("exclusiveMinimum", floor).put("maximum", most)));
    }

    public static Shape<Integer> whole(int least, int most) {
        return wholeLong(least, most).map(Long::intValue);
    }

    public static Shape<Long> wholeLong(long least, long most) {
        return Shape.of(
                node -> {
                    BigDecimal value = exact(node).stripTrailingZeros();
                    Require.that(value.scale() <= 0, "%s is not a whole number.", "Round it.", Decimals.plain(value));
                    Require.that(
                            value.compareTo(BigDecimal.valueOf(least)) >= 0
                                    && value.compareTo(BigDecimal.valueOf(most)) <= 0,
                            "%s is outside the limits.",
                            "Give a whole number from " + Decimals.grouped(least) + " to " + Decimals.grouped(most)
                                    + ".",
                            Decimals.plain(value));
                    return value.longValueExact();
                },
                () -> Shapes.typed("integer").put("minimum", least).put("maximum", most));
    }

    private static double within(double value, double least, double most) {
        if (value >= least && value <= most) {
            return value;
        }
        String range = "Give a value from " + Decimals.plain(least) + " to " + Decimals.plain(most) + ".";
        boolean perCentMeant = most <= 10 && value / 100 >= least && value / 100 <= most;
        String number = Decimals.plain(value);
        throw new InvalidValueException(
                number + (least == 0 && value < 0 ? " is negative." : " is out of range."),
                perCentMeant ? range + " For " + number + " per cent, write " + number + "%." : range);
    }

    private static BigDecimal exact(Node node) {
        Matcher written = NUMBER.matcher(node.asText().replace('\u2212', '-'));
        Require.that(
                written.matches(),
                "%s is not a number.",
                "Write it like 0.05, 5% or 1/20, with a point for decimals and no commas.",
                Wording.quote(node.asText()));
        BigDecimal value = new BigDecimal(written.group(1).replace("_", ""));
        if (written.group(3) != null) {
            BigDecimal divisor = new BigDecimal(written.group(3).replace("_", ""));
            Require.that(divisor.signum() != 0, "%s divides by zero.", "Correct the fraction.", node.asText());
            return value.divide(divisor, MathContext.DECIMAL128);
        }
        return written.group(2) != null ? value.movePointLeft(2) : value;
    }

    private static ObjectNode orText(ObjectNode number) {
        number.putArray("type").add("number").add("string");
        return number.put("pattern", "^[-+0-9.][-+0-9._eE /]*%?$");
    }
}
