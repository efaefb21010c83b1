package dev.ballast.fund.engine.definedbenefit;

import dev.ballast.accounting.BalanceSheet;
import dev.ballast.domain.accounts.Accounting;
import dev.ballast.domain.path.Series;
import dev.ballast.fund.engine.tile.Tile;
import java.util.Arrays;

/** The sponsor's accounts in each scenario of a tile, kept up year by year behind a fund. */
final class SponsorBooks implements FundTracker {

    private final Accounting terms;
    private final Tile tile;
    private final FundState fund;
    private final BalanceSheet opening;
    private final double administration;
    private final BalanceSheet[] sheets;
    private final double[] expense, cash, netAsset;

    SponsorBooks(Accounting terms, BalanceSheet opening, Tile tile, FundState fund) {
        this.opening = opening;
        this.fund = fund;
        this.terms = terms;
        this.tile = tile;
        administration = terms.yearlyAdministration();
        sheets = new BalanceSheet[tile.size()];

        expense = new double[tile.size()];
        cash = new double[tile.size()];
        netAsset = new double[tile.size()];
    }

    @Override
    public void opened(FundRules rules) {
        Arrays.fill(sheets, opening);
    }

    @Override
    public void yearEnded(FundRules rules) {
        int year = fund.year() - 1;
        double[] accrual = tile.column(Series.SERVICE_COST)[year], outgo = tile.outgo(year);
        double[] closingOutgo = tile.closingOutgo(year).orElseGet(() -> new double[tile.size()]);
        double[] owed = tile.column(Series.OBLIGATION)[year + 1], rate = tile.column(Series.DISCOUNT_RATE)[year + 1];
        for (int i = 0; i < sheets.length; i++) {
            double paid = (fund.agreed()[i] + fund.topUps()[i]) * tile.base(year)[i];
            BalanceSheet.Period period =
                    BalanceSheet.Period.year(accrual[i], administration, outgo[i] + closingOutgo[i], paid);
            BalanceSheet.Cost cost = sheets[i].cost(terms, terms.deferral().nextExpectedReturn(), period);
            sheets[i] = sheets[i].after(terms, period, cost, owed[i], fund.assets()[i], rate[i]);
            expense[i] = cost.total();
            cash[i] = paid + administration;
            netAsset[i] = sheets[i].netAsset();
        }
    }

    double[] expense() {
        return expense;
    }

    double[] cash() {
        return cash;
    }

    double[] netAsset() {
        return netAsset;
    }
}
