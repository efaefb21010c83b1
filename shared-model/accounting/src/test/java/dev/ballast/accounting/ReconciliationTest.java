package dev.ballast.accounting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.domain.accounts.Accounting;
import dev.ballast.domain.accounts.Ceiling;
import dev.ballast.domain.accounts.Deferral;
import dev.ballast.domain.accounts.Measurements;
import dev.ballast.domain.accounts.SponsorAccounts;
import dev.ballast.domain.accounts.Standard;
import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.books.FundAccount;
import dev.ballast.domain.books.Journal;
import dev.ballast.domain.books.JournalLayout;
import dev.ballast.domain.books.Money;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.scheme.Timing;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever was measured and paid, in currencies with no, two and three decimal places. */
class ReconciliationTest {

    private static final LocalDate START = LocalDate.of(2023, 12, 31);

    static Stream<SponsorAccounts> randomPeriods() {
        return IntStream.range(0, 300).mapToObj(seed -> period(new Random(seed)));
    }

    @Test
    void everyJournalBalancesAtTheCurrencysPrecision() {
        assertThat(randomPeriods())
                .allSatisfy(accounts -> assertThat(accounts.journals())
                        .isNotEmpty()
                        .allSatisfy(journal -> {
                            assertThat(sum(journal.lines().stream().map(Journal.Line::debit)))
                                    .isEqualByComparingTo(
                                            sum(journal.lines().stream().map(Journal.Line::credit)));
                            assertThat(journal.lines())
                                    .allMatch(line ->
                                            line.debit().min(line.credit()).signum() == 0
                                                    && line.net().signum() != 0)
                                    .allMatch(line -> line.net().scale()
                                            == Currency.getInstance(accounts.currency())
                                                    .getDefaultFractionDigits());
                        }));
    }

    @Test
    void aPeriodsEntriesSumToTheMovementInTheBalanceSheet() {
        assertThat(randomPeriods()).allSatisfy(accounts -> {
            assertThat(entered(accounts, "pension_balance"))
                    .isEqualByComparingTo(accounts.netAsset()
                            .closing()
                            .subtract(accounts.netAsset().opening()));
            assertThat(entered(accounts, "other_comprehensive_income"))
                    .isEqualByComparingTo(accounts.otherComprehensiveIncome().total());
            assertThat(entered(accounts, "service_cost", "past_service_cost", "administration", "finance_cost"))
                    .isEqualByComparingTo(accounts.expense().total());
        });
    }

    @Test
    void aJournalThatDoesNotBalanceCannotBeMade() {
        assertThatThrownBy(() ->
                        new Journal("j", START, "", List.of(Journal.Line.debiting("a", "", new BigDecimal("0.01")))))
                .hasMessageContaining("does not balance");
    }

    @Test
    void aFundAccountBetweenValuationsCarriesTheLastValueForward() {
        Actuals actuals = new Actuals(List.of(
                new Actual("v1", START, Actual.Kind.ASSET_VALUE, new BigDecimal("100.00")),
                new Actual("c", START.plusDays(5), Actual.Kind.EMPLOYER_CONTRIBUTIONS, new BigDecimal("10.00")),
                new Actual("v2", START.plusDays(20), Actual.Kind.ASSET_VALUE, new BigDecimal("999.00")),
                new Actual("b", START.plusDays(20), Actual.Kind.BENEFITS, new BigDecimal("3.00")),
                new Actual("v2 corrected", START.plusDays(20), Actual.Kind.ASSET_VALUE, new BigDecimal("115.00"))));

        FundAccount account = FundAccount.of(new Money("GBP"), actuals, START.plusDays(10), START.plusDays(20));

        assertThat(account.opening())
                .isEqualTo(new FundAccount.NetAssets(START.plusDays(10), new BigDecimal("110.00"), START));
        assertThat(account.investmentReturn()).isEqualTo("8.00");
    }

    private static BigDecimal entered(SponsorAccounts accounts, String... codes) {
        return sum(accounts.journals().stream()
                .flatMap(journal -> journal.lines().stream())
                .filter(line -> List.of(codes).contains(line.account()))
                .map(Journal.Line::net));
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static SponsorAccounts period(Random random) {
        Money money = new Money(List.of("JPY", "GBP", "KWD").get(random.nextInt(3)));
        Standard standard = List.of(Standard.values()).get(random.nextInt(3));
        double size = Math.pow(10, 3 + random.nextInt(10));
        int days = 1 + random.nextInt(500);
        Map<Measurements.Item, Double> values = new EnumMap<>(Measurements.Item.class);
        Stream.of(Measurements.Item.values())
                .forEach(item -> values.put(
                        item,
                        item.name().endsWith("RATE") ? random.nextDouble(-0.01, 0.1) : size * random.nextDouble()));
        Scheme scheme =
                new CashFlowScheme(List.of(1.0), Timing.MID_YEAR, Increases.NONE, Curve.flat(0), Curve.flat(0), 0);
        Function<LocalDate, Accounting.Day> day = date -> new Accounting.Day(
                date,
                scheme,
                money.rounded(size * random.nextDouble()),
                new Ceiling(size * random.nextDouble() / 4, size * random.nextDouble() / 9));
        List<Actual.Kind> kinds =
                List.of(Actual.Kind.EMPLOYER_CONTRIBUTIONS, Actual.Kind.BENEFITS, Actual.Kind.EXPENSES);
        Actuals actuals = new Actuals(IntStream.range(0, random.nextInt(30))
                .mapToObj(i -> new Actual(
                        "r" + i,
                        START.plusDays(random.nextInt(days + 9)),
                        kinds.get(i % 3),
                        money.rounded(size * random.nextDouble(-0.01, 0.05))))
                .toList());
        Deferral deferral = standard.defers()
                ? new Deferral(
                        0.07,
                        0.06,
                        random.nextDouble(0.5, 20),
                        size * random.nextGaussian(),
                        List.of(new Deferral.Layer(size * random.nextGaussian(), random.nextDouble(0.1, 9))))
                : Deferral.NONE;
        Accounting terms = new Accounting(
                standard,
                null,
                money,
                day.apply(START),
                day.apply(START.plusDays(days)),
                null,
                size * random.nextGaussian(),
                actuals,
                deferral,
                0.005,
                Map.of(),
                JournalLayout.USUAL);
        return new Reconciliation(terms, new Measurements(values, Map.of(), List.of())).accounts("", 0);
    }
}
