package dev.ballast.domain.books;

import dev.ballast.domain.Require;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that really happened to the fund.
 *
 * @param reference the sender's own, which names it for ever
 * @param amount positive for a payment either way. A negative one takes back an earlier payment
 * @param asset null except for a holding
 */
public record Actual(
        String reference,
        LocalDate date,
        Kind kind,
        BigDecimal amount,
        @Nullable String asset) {

    private static final int LONGEST_REFERENCE = 200;
    private static final BigDecimal MOST = BigDecimal.TEN.pow(18);

    public enum Kind {
        EMPLOYER_CONTRIBUTIONS(1),
        MEMBER_CONTRIBUTIONS(1),
        BENEFITS(-1),
        /** The cost of running the scheme. Investment managers' fees belong in the return. */
        EXPENSES(-1),
        /** The whole fund at the end of the day, after that day's payments. */
        ASSET_VALUE(0),
        /** One asset at the end of the day. Watches read it, and the accounts do not. */
        HOLDING(0);

        private final int direction;

        Kind(int direction) {
            this.direction = direction;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Actual {
        reference = reference.strip();
        Require.that(
                reference.matches("[ -~]{1," + LONGEST_REFERENCE + "}"),
                "A reference is from 1 to %s plain characters, with no accents, so that it reads the same however a file is saved.",
                "Give each actual one of its own, such as the payment's number.",
                LONGEST_REFERENCE);
        Require.that(date.getYear() >= 1900 && date.getYear() < 2200, "%s is out of range.", "Correct the date.", date);
        Require.that(amount.abs().compareTo(MOST) < 0, "The amount is out of range.", "Correct it.");
        Require.that(
                kind.direction != 0 || amount.signum() >= 0,
                "An asset value cannot be negative.",
                "To correct a value, send the right one under a new reference.");
        asset = asset == null || asset.isBlank() ? null : assetName(asset);
        Require.that(
                kind != Kind.HOLDING || asset != null,
                "A holding does not say what its asset is.",
                "Give it an asset, as the study names it, or collateral_pool.");
        Require.that(
                kind == Kind.HOLDING || asset == null,
                "Only a holding has an asset.",
                "Leave the asset out, or set the kind to holding.");
        Require.that(
                asset == null || asset.matches("\\P{C}{1," + LONGEST_REFERENCE + "}"),
                "That is not an asset's name.",
                "Write it as the study does.");
    }

    public Actual(String reference, LocalDate date, Kind kind, BigDecimal amount) {
        this(reference, date, kind, amount, null);
    }

    /** Letter case does not matter, and a hyphen or a space will do for an underscore. */
    public static String assetName(String written) {
        return written.strip().toLowerCase(Locale.ROOT).replaceAll("[-\\s]+", "_");
    }

    /** What it adds to the fund. */
    public BigDecimal flow() {
        return amount.multiply(BigDecimal.valueOf(kind.direction));
    }

    public Actual in(Money money) {
        return new Actual(reference, date, kind, money.exact(amount), asset);
    }

    /** Refuses another that has this reference and says something else. */
    public void requireSameAs(Actual again) {
        Require.that(
                date.equals(again.date)
                        && kind == again.kind
                        && amount.compareTo(again.amount) == 0
                        && Objects.equals(asset, again.asset),
                "The reference \"%s\" already stands for %s of %s on %s.",
                "To correct it, send the difference, or the right asset value, under a new reference.",
                reference,
                (asset == null ? "" : asset + " ") + kind.key().replace('_', ' '),
                amount.toPlainString(),
                date);
    }
}
