package dev.ballast.files.sheet;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** A workbook's numbers as text that can be read in only one way, so that they join a text file's path from there. */
final class TypedCells {
    /** All that a spreadsheet shows. Beyond it lies the dust of binary fractions. */
    private static final MathContext PRECISION = new MathContext(15);

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.");

    /** A format made of these alone only lays out digits. */
    private static final Pattern DIGITS_ONLY = Pattern.compile("(?i)general|(?:[-0#?.%@;() ]|,(?=[0#?]))*+");

    private enum Shown {
        NUMBER,
        PER_CENT,
        DATE
    }

    private static final int MOST_REMEMBERED = 50_000;

    private record Written(double value, Shown shown) {}

    /** Dates, ages and codes come round again and again, and can share one string. */
    private final Map<Written, String> remembered = new HashMap<>();

    private final boolean from1904;
    private final Map<Integer, Shown> shownById = new HashMap<>();

    private final Map<String, Boolean> telling = new HashMap<>();

    /** Most rows have the same formats, and can share one list. */
    private final Map<List<String>, List<String>> sharedFormats = new HashMap<>();

    TypedCells(boolean from1904) {
        this.from1904 = from1904;
    }

    String text(double value, int formatId, @Nullable String format) {
        Shown shown = shownById.computeIfAbsent(formatId, unused -> shownBy(formatId, requireNonNullElse(format, "")));
        if (remembered.size() == MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(new Written(value, shown), unused -> text(value, shown));
    }

    /** The format if it may say what the number is in, and otherwise nothing. */
    String tellingFormat(int formatId, @Nullable String format) {
        return format != null
                        && telling.computeIfAbsent(
                                format,
                                unused -> !DIGITS_ONLY.matcher(format).matches()
                                        && shownBy(formatId, format) != Shown.DATE)
                ? format
                : "";
    }

    Row row(int line, List<String> cells, List<String> formats) {
        return new Row(
                line,
                cells,
                formats.stream().allMatch(String::isEmpty)
                        ? List.of()
                        : sharedFormats.computeIfAbsent(formats, first -> first));
    }

    private String text(double value, Shown shown) {
        if (shown == Shown.DATE && value >= 1) {
            return DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString();
        }
        BigDecimal number = new BigDecimal(value, PRECISION);
        return shown == Shown.PER_CENT ? plain(number.movePointRight(2)) + "%" : plain(number);
    }

    private static Shown shownBy(int formatId, String format) {
        if (DateUtil.isADateFormat(formatId, format)) {
            return Shown.DATE;
        }
        return LITERAL.matcher(format).replaceAll("").contains("%") ? Shown.PER_CENT : Shown.NUMBER;
    }

    /** Never with three decimals, which could pass for a group of thousands. */
    private static String plain(BigDecimal number) {
        return Decimals.plain(number) + (number.stripTrailingZeros().scale() == 3 ? "0" : "");
    }
}
