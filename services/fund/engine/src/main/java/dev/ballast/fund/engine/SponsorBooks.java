package dev.ballast.fund.engine;

import dev.ballast.accounting.BalanceSheet;
import dev.ballast.domain.accounts.Accounting;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import java.util.Arrays;

/** The sponsor's accounts in each scenario of a tile, kept up year by year behind a fund. */
final class SponsorBooks {

    private final Accounting terms;
    private final Tile tile;
    private final double administration;
    private final BalanceSheet[] standings;
    private final double[] expense, cash, netAsset;

    SponsorBooks(Accounting terms, BalanceSheet opening, Tile tile) {
        this.terms = terms;
        this.tile = tile;
        administration = terms.yearlyAdministration();
        standings = new BalanceSheet[tile.size()];
        Arrays.fill(standings, opening);
        expense = new double[tile.size()];
        cash = new double[tile.size()];
        netAsset = new double[tile.size()];
    }

    /** What the first year's review asks of the sponsor, which is the same in every scenario. */
    static double firstContribution(Study study, FundPolicy policy, Paths paths) {
        Tile tile = new Tile(paths, study.model().scheme().hasLastingPayroll(), 0, 1);
        Fund fund = new Fund(tile, study);
        fund.open(policy);
        fund.advance(
                new NormalContribution(policy),
                ContributionRule.of(policy),
                InvestmentRule.of(policy.investment(), tile));
        return fund.paid().agreed()[0] * tile.base(0)[0];
    }

    /** Accounts for the year that the fund has just been through. */
    void closeYear(Fund fund) {
        int year = fund.year() - 1;
        double[] accrual = tile.column(Series.SERVICE_COST)[year], outgo = tile.outgo(year);
        double[] closingOutgo = tile.closingOutgo(year).orElseGet(() -> new double[tile.size()]);
        double[] owed = tile.column(Series.OBLIGATION)[year + 1], rate = tile.column(Series.DISCOUNT_RATE)[year + 1];
        for (int i = 0; i < standings.length; i++) {
            double paid = (fund.paid().agreed()[i] + fund.paid().topUps()[i]) * tile.base(year)[i];
            BalanceSheet.Period period =
                    BalanceSheet.Period.year(accrual[i], administration, outgo[i] + closingOutgo[i], paid);
            BalanceSheet.Cost cost = standings[i].cost(terms, terms.deferral().nextExpectedReturn(), period);
            standings[i] = standings[i].after(terms, period, cost, owed[i], fund.assets()[i], rate[i]);
            expense[i] = cost.total();
            cash[i] = paid + administration;
            netAsset[i] = standings[i].netAsset();
        }
    }

    double[] read(Quantity quantity) {
        return quantity == Quantity.PENSION_EXPENSE ? expense : quantity == Quantity.SPONSOR_CASH ? cash : netAsset;
    }
}
