package dev.ballast.marketrisk.watch;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.books.Actual;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.fund.Investment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** What a book's actuals say that the fund was worth at the end of some days: as a whole, and by asset. */
final class Statements {

    static final String POOL = "collateral_pool";

    private final Actuals values;

    /** The study's names for what it can hold, by the form in which an actual has them. */
    private final Map<String, String> names = new HashMap<>();

    Statements(Actuals actuals, Market market, Investment rule) {
        values = actuals.of(Actual.Kind.ASSET_VALUE, Actual.Kind.HOLDING);
        market.assets().forEach(asset -> names.put(Actual.assetName(asset), asset));
        names.put(Investment.MATCHING, Investment.MATCHING);
        rule.hedge().ifPresent(unused -> names.put(POOL, POOL));
    }

    /** After one day, up to the end of another, oldest first. */
    List<LocalDate> dates(LocalDate after, LocalDate through) {
        return values.between(after, through).all().stream()
                .map(Actual::date)
                .distinct()
                .sorted()
                .toList();
    }

    boolean givesHoldings(LocalDate day) {
        return !holdings(day).isEmpty();
    }

    /** The assets that are named in some days, and that the study lacks. */
    List<String> unknownAssets(LocalDate first, LocalDate last) {
        Map<String, BigDecimal> latest = new TreeMap<>();
        values.of(Actual.Kind.HOLDING).between(first.minusDays(1), last).all().stream()
                .sorted(Comparator.comparing(Actual::date))
                .forEach(holding -> latest.put(requireNonNull(holding.asset()), holding.amount()));
        latest.values().removeIf(amount -> amount.signum() == 0);
        return latest.keySet().stream()
                .filter(asset -> !names.containsKey(asset))
                .toList();
    }

    /** Each of a day's holdings replaces its asset's estimate. */
    void applyHoldings(LocalDate day, Fund fund) {
        holdings(day).forEach((asset, value) -> {
            if (asset.equals(POOL)) {
                fund.setPool(value);
            } else {
                fund.hold(asset, value);
            }
        });
    }

    /**
     * Applies a day's holdings and its asset value. What the whole differs by falls on the assets that were not named, then on the
     * rest, and on the pool last of all.
     *
     * @return how far they were from the estimate
     */
    double apply(LocalDate day, Fund fund, Investment.ConstantMix mix) {
        double estimate = fund.total();
        applyHoldings(day, fund);
        Set<String> named = holdings(day).keySet();
        on(day).of(Actual.Kind.ASSET_VALUE)
                .latest()
                .ifPresent(whole -> adjust(
                        fund, whole.amount().doubleValue() - fund.total(), asset -> !named.contains(asset), mix));
        return fund.total() - estimate;
    }

    private static void adjust(Fund fund, double change, Predicate<String> estimated, Investment.ConstantMix mix) {
        if (change < 0) {
            fund.receive(change + fund.sell(-change, estimated), mix);
        } else if (fund.valueOf(estimated) > 0) {
            fund.buy(change, Fund.only(estimated, fund.assets()));
        } else {
            fund.receive(change, fund.portfolio().mix().orElse(mix));
        }
    }

    /** Of several for one asset, the last to arrive. */
    private Map<String, Double> holdings(LocalDate day) {
        Map<String, Double> byAsset = new TreeMap<>();
        for (Actual holding : on(day).of(Actual.Kind.HOLDING).all()) {
            Optional.ofNullable(names.get(holding.asset()))
                    .ifPresent(asset -> byAsset.put(asset, holding.amount().doubleValue()));
        }
        return byAsset;
    }

    private Actuals on(LocalDate day) {
        return values.between(day.minusDays(1), day);
    }
}
