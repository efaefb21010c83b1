package dev.ballast.accounting;

import dev.ballast.domain.accounts.Accounting;
import dev.ballast.domain.accounts.Deferral;
import dev.ballast.domain.accounts.Measurements;
import dev.ballast.domain.accounts.Measurements.Item;
import dev.ballast.domain.accounts.SponsorAccounts;
import dev.ballast.domain.accounts.SponsorAccounts.Balance;
import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.FundAccount;
import dev.ballast.domain.books.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Takes a period from its opening to its closing. Each measured amount is rounded once, and experience and the return on
 * assets are what remains, so every total is exact.
 */
public final class Reconciliation {

    private final Accounting terms;
    private final Measurements measured;
    private final Money money;
    private final FundAccount fund;
    private final BigDecimal pastService;
    private final SponsorAccounts.Expense expense;
    private final SponsorAccounts.Obligation obligation;
    private final SponsorAccounts.Restriction ceiling;
    private final SponsorAccounts.OtherIncome otherIncome;

    public Reconciliation(Accounting terms, Measurements measured) {
        this.terms = terms;
        this.measured = measured;
        money = terms.money();
        fund = FundAccount.of(
                money,
                terms.actuals(),
                terms.opening().netAssets(),
                terms.closing().netAssets());
        pastService = rise(Item.AFTER_FINANCIAL, Item.OBLIGATION).add(money.rounded(terms.pastServiceCost()));
        expense = rounded(
                opening().cost(terms, terms.deferral().expectedReturn(), period()),
                terms.standard().defers() ? money.zero() : pastService,
                fund.expenses().negate());
        obligation = obligation();
        ceiling = ceiling();
        otherIncome = otherIncome();
    }

    /** Takes what a strategy has the sponsor pay in the next year. */
    public SponsorAccounts accounts(String strategy, double nextContributions) {
        Map<Measurements.Sensitivity, BigDecimal> sensitivities = new EnumMap<>(Measurements.Sensitivity.class);
        measured.sensitivities().forEach((change, rise) -> sensitivities.put(change, money.rounded(rise)));
        return new SponsorAccounts(
                terms.standard(),
                terms.book(),
                money.currency(),
                terms.inPeriod().all().size(),
                fund,
                obligation,
                ceiling,
                expense,
                otherIncome,
                terms.standard().defers() ? deferred() : null,
                new Balance(
                        fund.opening().amount().subtract(obligation.opening()).subtract(ceiling.opening()),
                        fund.closing().amount().subtract(obligation.closing()).subtract(ceiling.closing())),
                new SponsorAccounts.Assumed(
                        measured.get(Item.OPENING_RATE),
                        measured.get(Item.RATE),
                        measured.get(Item.DURATION),
                        terms.sensitivity()),
                sensitivities,
                measured.payments().stream().map(money::rounded).toList(),
                budget(strategy, nextContributions),
                new Postings(terms).of(expense, otherIncome, fund.employerContributions()),
                terms.layout());
    }

    /** Where later years start from. */
    public BalanceSheet closing() {
        SponsorAccounts.Deferred deferred = terms.standard().defers() ? deferred() : null;
        return new BalanceSheet(
                obligation.closing().doubleValue(),
                fund.closing().amount().doubleValue(),
                measured.get(Item.RATE),
                ceiling.closing().doubleValue(),
                deferred == null ? 0 : deferred.netLoss().closing().doubleValue(),
                deferred == null ? List.of() : deferred.layers());
    }

    private BalanceSheet opening() {
        return new BalanceSheet(
                amount(Item.OPENING_OBLIGATION).doubleValue(),
                fund.opening().amount().doubleValue(),
                measured.get(Item.OPENING_RATE),
                restriction(terms.opening(), Item.OPENING_OBLIGATION).doubleValue(),
                terms.deferral().netLoss(),
                terms.deferral().priorService());
    }

    private BalanceSheet.Period period() {
        double growth = 1 + measured.get(Item.OPENING_RATE);
        double fromMembers = flows(Actual.Kind.MEMBER_CONTRIBUTIONS).stream()
                .mapToDouble(paid -> paid.amount() * Math.pow(growth, paid.yearsLeft() - terms.years()))
                .sum();
        return new BalanceSheet.Period(
                terms.years(),
                terms.years() * measured.get(Item.OPENING_ACCRUAL) - fromMembers,
                -fund.expenses().doubleValue(),
                flows(Actual.Kind.BENEFITS, Actual.Kind.MEMBER_CONTRIBUTIONS),
                flows(Actual.Kind.EMPLOYER_CONTRIBUTIONS, Actual.Kind.EXPENSES));
    }

    /** In order of date, so that the order of arrival changes no digit. */
    private List<BalanceSheet.Flow> flows(Actual.Kind... kinds) {
        Map<LocalDate, BigDecimal> byDay = new TreeMap<>();
        terms.inPeriod().of(kinds).all().forEach(actual -> byDay.merge(actual.date(), actual.flow(), BigDecimal::add));
        return byDay.entrySet().stream()
                .map(day -> new BalanceSheet.Flow(day.getValue().doubleValue(), terms.yearsAfter(day.getKey())))
                .toList();
    }

    private SponsorAccounts.Obligation obligation() {
        return SponsorAccounts.Obligation.withRestAsExperience(
                amount(Item.OPENING_OBLIGATION),
                expense.serviceCost(),
                pastService,
                expense.interestOnObligation(),
                fund.memberContributions(),
                fund.benefits(),
                rise(Item.AFTER_DEMOGRAPHIC, Item.AFTER_FINANCIAL),
                rise(Item.AFTER_EXPERIENCE, Item.AFTER_DEMOGRAPHIC),
                amount(Item.OBLIGATION));
    }

    private SponsorAccounts.Restriction ceiling() {
        BigDecimal opening = restriction(terms.opening(), Item.OPENING_OBLIGATION);
        BigDecimal closing = restriction(terms.closing(), Item.OBLIGATION);
        return new SponsorAccounts.Restriction(
                opening,
                expense.interestOnCeiling(),
                closing.subtract(opening).subtract(expense.interestOnCeiling()),
                closing);
    }

    private BigDecimal restriction(Accounting.Day day, Item owed) {
        return money.rounded(day.ceiling()
                .restriction(
                        terms.standard(), day.assets().subtract(amount(owed)).doubleValue()));
    }

    private SponsorAccounts.OtherIncome otherIncome() {
        BigDecimal assetLoss =
                expense.returnOnAssets().add(fund.investmentReturn()).negate();
        BigDecimal priorService = pastService.subtract(expense.pastServiceCost());
        BigDecimal lossOut = expense.lossAmortized().negate(),
                priorServiceOut = expense.priorServiceAmortized().negate();
        return new SponsorAccounts.OtherIncome(
                obligation.financial(),
                obligation.demographic(),
                obligation.experience(),
                assetLoss,
                ceiling.change(),
                priorService,
                lossOut,
                priorServiceOut,
                Money.sum(
                        obligation.financial(),
                        obligation.demographic(),
                        obligation.experience(),
                        assetLoss,
                        ceiling.change(),
                        priorService,
                        lossOut,
                        priorServiceOut));
    }

    private SponsorAccounts.Deferred deferred() {
        Deferral deferral = terms.deferral();
        BigDecimal loss = money.rounded(deferral.netLoss());
        BigDecimal prior = money.rounded(deferral.priorService().stream()
                .mapToDouble(Deferral.Layer::amount)
                .sum());
        BigDecimal priorChange = otherIncome.priorServiceCost().add(otherIncome.priorServiceAmortized());
        List<Deferral.Layer> layers = new ArrayList<>(Deferral.Layer.after(deferral.priorService(), terms.years()));
        if (pastService.signum() != 0) {
            layers.add(new Deferral.Layer(pastService.doubleValue(), deferral.years()));
        }
        return new SponsorAccounts.Deferred(
                new Balance(loss, loss.add(otherIncome.total()).subtract(priorChange)),
                new Balance(prior, prior.add(priorChange)),
                layers,
                amount(Item.ACCUMULATED_OBLIGATION));
    }

    private SponsorAccounts.Budget budget(String strategy, double contributions) {
        double administration = terms.yearlyAdministration();
        BalanceSheet.Period year = BalanceSheet.Period.year(
                measured.get(Item.NET_ACCRUAL), administration, measured.get(Item.NET_OUTGO), contributions);
        return new SponsorAccounts.Budget(
                strategy,
                rounded(
                        closing().cost(terms, terms.deferral().nextExpectedReturn(), year),
                        money.zero(),
                        money.rounded(administration)),
                money.rounded(contributions + administration));
    }

    private SponsorAccounts.Expense rounded(BalanceSheet.Cost cost, BigDecimal past, BigDecimal administration) {
        BigDecimal service = money.rounded(cost.service()), interest = money.rounded(cost.interestOnObligation());
        BigDecimal credit = money.rounded(cost.returnOnAssets()), onCeiling = money.rounded(cost.interestOnCeiling());
        BigDecimal loss = money.rounded(cost.lossAmortized()), prior = money.rounded(cost.priorServiceAmortized());
        return new SponsorAccounts.Expense(
                service,
                past,
                administration,
                interest,
                credit,
                onCeiling,
                loss,
                prior,
                Money.sum(service, past, administration, interest, credit, onCeiling, loss, prior));
    }

    private BigDecimal rise(Item from, Item to) {
        return amount(to).subtract(amount(from));
    }

    private BigDecimal amount(Item item) {
        return money.rounded(measured.get(item));
    }
}
