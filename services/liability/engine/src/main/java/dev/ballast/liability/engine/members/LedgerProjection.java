package dev.ballast.liability.engine.members;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.liability.engine.CurveMoves;
import dev.ballast.liability.engine.Moves;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A ledger along some scenarios, as the series that a scheme provides. */
final class LedgerProjection {
    private final MemberScheme scheme;
    private final boolean contributesByRate;
    private final Outlook outlook;
    private final Ledger ledger;

    LedgerProjection(MemberScheme scheme, Outlook outlook, Ledger ledger) {
        this.scheme = scheme;
        this.outlook = outlook;
        this.ledger = ledger;
        contributesByRate = scheme.hasLastingPayroll();
    }

    Paths project(Paths economy, CurveMoves curves, int years, int scenarios) {
        Indices indices = new Indices(economy, scheme.funding().financial(), years, scenarios);
        LedgerWalk walk = new LedgerWalk(ledger, outlook, indices, scenarios);
        Map<Series, double[][]> columns = scheme.provides().stream()
                .collect(toMap(series -> series, series -> new double[series.rows(years)][scenarios]));
        Paths projected = Paths.of(columns);
        for (int year = 0; year <= years; year++) {
            Moves moves = curves.in(year);
            AccountRows values = walk.value(year, moves);
            Arrays.setAll(
                    projected.get(Series.LIABILITY)[year],
                    i -> Funding.liability(scheme.funding().method(), values.at(i)));
            if (year < years) {
                walk.pay(year, projected.get(Series.OUTGO)[year], projected.get(Series.CLOSING_OUTGO)[year]);
                addCosts(year, values, projected);
                projected.get(Series.VALUATION_RATE)[year] = moves.rate(spreadingGrowth(year));
            }
        }
        return projected;
    }

    private void addCosts(int year, AccountRows values, Paths projected) {
        double[] outgo = projected.get(Series.OUTGO)[year],
                closingOutgo = projected.get(Series.CLOSING_OUTGO)[year];
        double[] payroll = projected.get(Series.PAYROLL)[year],
                annuity = projected.get(Series.PAYROLL_ANNUITY)[year];
        double[] cost = projected.get(Series.NORMAL_COST)[year],
                accrual = projected.get(Series.ACCRUAL)[year];
        for (int i = 0; i < outgo.length; i++) {
            ToDoubleFunction<Account> value = values.at(i);
            payroll[i] = value.applyAsDouble(Account.PAYROLL);
            annuity[i] = Funding.payrollAnnuity(value);
            double fromMembers = Funding.memberContributions(scheme.benefits(), year, payroll[i]);
            cost[i] = Funding.normalCost(scheme.funding().method(), value, annuity[i], outgo[i] + closingOutgo[i])
                    - fromMembers;
            accrual[i] = Funding.accrual(scheme.funding().method(), value) - fromMembers;
            outgo[i] -= fromMembers;
        }
    }

    /** Deficit contributions that are a rate of payroll grow with it, so they are discounted net of salary growth. */
    private double spreadingGrowth(int year) {
        Financial financial = scheme.funding().financial();
        return (1 + financial.afterRetirement().forward(year))
                / (contributesByRate ? 1 + financial.salaryGrowth().forward(year) : 1);
    }
}
