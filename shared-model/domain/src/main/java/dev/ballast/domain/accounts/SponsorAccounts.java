package dev.ballast.domain.accounts;

import dev.ballast.domain.books.FundAccount;
import dev.ballast.domain.books.Journal;
import dev.ballast.domain.books.JournalLayout;
import dev.ballast.domain.books.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A period's figures for the sponsor's financial statements, exact at the currency's precision. Each movement sums from its
 * opening to its closing. In the expense and in other comprehensive income, a cost or a loss is positive.
 *
 * @param deferred null unless the standard is ASC 715
 * @param sensitivities the rise in the obligation under each
 * @param payments the benefits expected in each of the next ten years
 * @param journals drafts, whose entries to the pension balance sum to its movement
 */
public record SponsorAccounts(
        Standard standard,
        @Nullable String book,
        String currency,
        int actuals,
        FundAccount fund,
        Obligation obligation,
        Restriction ceiling,
        Expense expense,
        OtherIncome otherComprehensiveIncome,
        @Nullable Deferred deferred,
        Balance netAsset,
        Assumed assumptions,
        Map<Measurements.Sensitivity, BigDecimal> sensitivities,
        List<BigDecimal> payments,
        Budget nextYear,
        List<Journal> journals,
        JournalLayout journalLayout) {

    public record Balance(BigDecimal opening, BigDecimal closing) {}

    public record Obligation(
            BigDecimal opening,
            BigDecimal serviceCost,
            BigDecimal pastServiceCost,
            BigDecimal interest,
            BigDecimal memberContributions,
            BigDecimal benefits,
            BigDecimal financial,
            BigDecimal demographic,
            BigDecimal experience,
            BigDecimal closing) {

        /** Experience is whatever the other movements leave unexplained. */
        public static Obligation withRestAsExperience(
                BigDecimal opening,
                BigDecimal service,
                BigDecimal pastService,
                BigDecimal interest,
                BigDecimal fromMembers,
                BigDecimal benefits,
                BigDecimal financial,
                BigDecimal demographic,
                BigDecimal closing) {
            BigDecimal rest = closing.subtract(
                    Money.sum(opening, service, pastService, interest, fromMembers, benefits, financial, demographic));
            return new Obligation(
                    opening,
                    service,
                    pastService,
                    interest,
                    fromMembers,
                    benefits,
                    financial,
                    demographic,
                    rest,
                    closing);
        }
    }

    /** The effect of the asset ceiling. */
    public record Restriction(BigDecimal opening, BigDecimal interest, BigDecimal change, BigDecimal closing) {}

    public record Expense(
            BigDecimal serviceCost,
            BigDecimal pastServiceCost,
            BigDecimal administration,
            BigDecimal interestOnObligation,
            BigDecimal returnOnAssets,
            BigDecimal interestOnCeiling,
            BigDecimal lossAmortized,
            BigDecimal priorServiceAmortized,
            BigDecimal total) {}

    /** What was amortized is negative here, since it leaves for profit or loss. */
    public record OtherIncome(
            BigDecimal financial,
            BigDecimal demographic,
            BigDecimal experience,
            BigDecimal assetReturn,
            BigDecimal ceiling,
            BigDecimal priorServiceCost,
            BigDecimal lossAmortized,
            BigDecimal priorServiceAmortized,
            BigDecimal total) {}

    /** Accumulated other comprehensive income, with what the next period's study must open with. */
    public record Deferred(
            Balance netLoss, Balance priorService, List<Deferral.Layer> layers, BigDecimal accumulatedObligation) {}

    /** The rates are the single equivalent ones. */
    public record Assumed(double openingRate, double closingRate, double duration, double sensitivity) {}

    /** Under one strategy. Its contributions include the running costs. */
    public record Budget(String strategy, Expense expense, BigDecimal contributions) {}
}
