package dev.ballast.liability.engine.members;

import static java.util.stream.Collectors.toMap;

import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.liability.engine.CompiledScheme;
import dev.ballast.liability.engine.CurveMoves;
import dev.ballast.liability.engine.Moves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;

/** A scheme of members, compiled: valued on each of its bases, and summed into a ledger on the first. */
public final class MemberProjection implements CompiledScheme {
    private final MemberScheme scheme;
    private final boolean contributesByRate;
    private final Outlook outlook;
    private final Ledger ledger;
    private final List<Valuation> valuations;
    private final Map<Double, Double> longevityCosts = new ConcurrentHashMap<>();

    public MemberProjection(MemberScheme scheme, int years) {
        this.scheme = scheme;
        contributesByRate = scheme.hasLastingPayroll();
        Assumptions funding = Assumptions.of(scheme, scheme.funding(), years);
        outlook = funding.outlook();
        ledger = Ledger.of(funding);
        valuations = scheme.bases().stream()
                .map(basis -> new Valuation(scheme, basis))
                .toList();
    }

    @Override
    public List<Figure> valuation(double assets) {
        List<Figure> figures = new ArrayList<>();
        valuations.forEach(valuation -> figures.addAll(valuation.figures(assets)));
        figures.addAll(valuations.get(0).detailedCashFlows());
        figures.sort(Comparator.comparingInt(Figure::year));
        return figures;
    }

    @Override
    public double longevityCost(double fall) {
        return longevityCosts.computeIfAbsent(fall, valuations.get(0)::longevityCost);
    }

    @Override
    public Paths project(Paths economy, CurveMoves curves, int years, int scenarios) {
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
        double[] cost = projected.get(Series.NORMAL_COST)[year];
        for (int i = 0; i < outgo.length; i++) {
            ToDoubleFunction<Account> value = values.at(i);
            payroll[i] = value.applyAsDouble(Account.PAYROLL);
            annuity[i] = Funding.payrollAnnuity(value);
            double fromMembers = Funding.memberContributions(scheme.benefits(), year, payroll[i]);
            cost[i] = Funding.normalCost(scheme.funding().method(), value, annuity[i], outgo[i] + closingOutgo[i])
                    - fromMembers;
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
