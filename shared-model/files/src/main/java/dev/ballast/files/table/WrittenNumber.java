package dev.ballast.files.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with its signs and symbols taken off, before its points and commas are understood. */
record WrittenNumber(boolean negative, String digits, String exponent, boolean perCent) {
    private static final String CURRENCY = "(?:[A-Z]{0,2}\\p{Sc}|GBP|USD|EUR|CHF|CAD|AUD|JPY)";
    private static final Pattern FORM =
            Pattern.compile("(?<open>\\()?(?<sign>[-+])? ?" + CURRENCY + "? *(?<inner>[-(])?"
                    + "(?<digits>[.,]?\\d[\\d.,' \u2019]{0,40}?)(?<exponent>[eE][-+]?\\d{1,2})? ?(?<percent>%)?"
                    + CURRENCY + "?"
                    + "(?<close>[-)])?");
    /** Most cells of a large file, which need not go through the whole form. */
    private static final Pattern PLAIN = Pattern.compile("\\d{1,20}+(?:\\.\\d{1,20}+)?");

    private static final Pattern GROUPS = Pattern.compile("[1-9]\\d{0,2}(?:_\\d{2,3})*_\\d{3}");

    static Optional<WrittenNumber> parse(String cell) {
        if (PLAIN.matcher(cell).matches()) {
            return Optional.of(new WrittenNumber(false, cell, "", false));
        }
        Matcher form = FORM.matcher(cell.replace('\u2212', '-').replace('\u2013', '-'));
        if (!form.matches()) {
            return Optional.empty();
        }
        boolean opened = form.group("open") != null || "(".equals(form.group("inner"));
        if (opened != ")".equals(form.group("close"))) {
            return Optional.empty();
        }
        return Optional.of(new WrittenNumber(
                "-".equals(form.group("sign")) || form.group("inner") != null || form.group("close") != null,
                form.group("digits"),
                requireNonNullElse(form.group("exponent"), ""),
                form.group("percent") != null));
    }

    /** Empty if the digits make no sense with that mark. */
    Optional<BigDecimal> value(DecimalMark mark) {
        int at = digits.indexOf(mark.symbol());
        String whole = at < 0 ? digits : digits.substring(0, at);
        String fraction = at < 0 ? "" : digits.substring(at + 1);
        if (!isDigits(whole)) {
            String grouped = whole.replace(mark.other().symbol(), '_')
                    .replace(' ', '_')
                    .replace('\'', '_')
                    .replace('\u2019', '_');
            if (!GROUPS.matcher(grouped).matches()) {
                return Optional.empty();
            }
            whole = grouped.replace("_", "");
        }
        if (!isDigits(fraction)) {
            return Optional.empty();
        }
        BigDecimal value = new BigDecimal((negative ? "-" : "") + whole + "." + fraction + exponent);
        return Optional.of(perCent ? value.movePointLeft(2) : value);
    }

    /** Whether it is a number under either mark, as 31.03.2027 is not. */
    boolean isSound() {
        return value(DecimalMark.POINT).isPresent() || value(DecimalMark.COMMA).isPresent();
    }

    /** The one mark under which this is a number, if there is only one. */
    Optional<DecimalMark> evidence() {
        boolean point = value(DecimalMark.POINT).isPresent();
        return point == value(DecimalMark.COMMA).isPresent()
                ? Optional.empty()
                : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    private static boolean isDigits(String text) {
        return text.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
