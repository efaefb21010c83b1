package dev.ballast.files.scenarios;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.History;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.scenarios.HistoryKind.Form;
import dev.ballast.files.scenarios.HistoryWords.Sign;
import dev.ballast.files.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** Tells what each column of a history holds, from the user's word, then the file's. What is in doubt is asked. */
final class HistoryKinds {
    /** A column, and its figures as decimals or levels. */
    record Figures(HistoryColumn source, HistoryKind kind, NavigableMap<LocalDate, Double> values) {}

    /** No stock market has yielded less or more than these for long. */
    private static final double LEAST_DIVIDEND_YIELD = 0.01, MOST_DIVIDEND_YIELD = 0.09;

    private final List<HistoryColumn> columns;
    private final HistoryOptions options;
    private final int perYear;
    private final HistoryWords titles;
    private final HistoryUnits units;
    private final HistoryDoubts doubts;

    HistoryKinds(Table table, List<HistoryColumn> columns, int perYear, HistoryOptions options, HistoryWords titles) {
        doubts = new HistoryDoubts(table);
        this.columns = columns;
        this.options = options;
        this.perYear = perYear;
        this.titles = titles;
        units = new HistoryUnits(
                table,
                columns.stream().filter(this::holdsRates).toList(),
                perYear,
                options,
                titles.says(Sign.PER_CENT));
    }

    List<Figures> read() {
        List<String> roles = columns.stream().map(HistoryColumn::role).toList();
        Stream.concat(options.kinds().keySet().stream(), options.units().keySet().stream())
                .forEach(name -> Require.that(
                        columns.stream().anyMatch(column -> column.isCalled(name)),
                        "No column of the history has the role %s.",
                        Wording.suggest(name, roles),
                        Wording.quote(name)));
        Problems problems = new Problems();
        problems.check(units::requireSettled);
        List<Figures> figures = new ArrayList<>();
        for (HistoryColumn column : columns) {
            problems.attempt(() -> {
                NavigableMap<LocalDate, Double> values = holdsRates(column) ? units.decimals(column) : column.levels();
                HistoryKind kind = column.in(options.kinds())
                        .map(stated -> checked(column, stated))
                        .orElseGet(() -> inferred(column, values));
                return figures.add(new Figures(column, kind, values));
            });
        }
        doubts.askAll(problems);
        problems.refuseIfAny();
        return figures;
    }

    private boolean holdsRates(HistoryColumn column) {
        return column.isYield()
                || (!column.isIncome()
                        && column.in(options.kinds())
                                .map(kind -> !kind.form().isLevel() && kind.form() != Form.GROWTH_FACTOR)
                                .orElseGet(() -> !column.looksLikeLevels()));
    }

    private HistoryKind checked(HistoryColumn column, HistoryKind kind) {
        Form form = kind.form();
        boolean fits = column.isYield()
                ? form == Form.YIELD
                : column.isIncome()
                        ? form == Form.PAID || form == Form.ANNUALISED
                        : form != Form.PAID
                                && (form != Form.YIELD || column.role().equals(HistoryWords.CASH))
                                && (column.isAsset() || (!form.lacksDividends() && form != Form.EXCESS_RETURN))
                                && !(kind.real() && column.role().equals(History.INFLATION));
        if (!fits) {
            throw column.column()
                    .place()
                    .refuse(
                            "The kind " + kind.key() + " does not suit " + column.role() + ".",
                            form == Form.YIELD
                                    ? "A yield is not a return. Under columns, give it the role long_yield, real_yield or credit_spread, or else ignore it."
                                    : "Change its kind, or its role under columns.");
        }
        if (form.lacksDividends() && !(form.isLevel() ? hasDividends(column) : hasDividendYield(column))) {
            throw column.column()
                    .place()
                    .refuse(
                            "Prices leave out income, and the history has no dividends for these.",
                            "Give the role equity to this column, and dividends or dividend_yield to another, or give total returns.");
        }
        if (form == Form.EXCESS_RETURN && !hasCash(column)) {
            throw column.column()
                    .place()
                    .refuse(
                            "These are returns over cash, and the history has no cash.",
                            "Add a column for cash, or give whole returns.");
        }
        return kind;
    }

    private HistoryKind inferred(HistoryColumn column, NavigableMap<LocalDate, Double> values) {
        if (column.isYield()) {
            return Form.YIELD.nominal();
        }
        if (column.isIncome()) {
            return dividends(column, values).nominal();
        }
        HistoryWords words = column.words();
        boolean real = words.says(Sign.REAL) && !column.role().equals(History.INFLATION);
        Form form = holdsRates(column) ? change(column, real, values) : level(column, real);
        if (column.isAsset()
                && !real
                && !words.says(Sign.NOMINAL)
                && titles.says(Sign.REAL)
                && !titles.says(Sign.NOMINAL)
                && form != Form.YIELD
                && form != Form.EXCESS_RETURN) {
            doubts.mayBeReal(column, form);
        }
        return new HistoryKind(form, real && form != Form.EXCESS_RETURN);
    }

    private Form level(HistoryColumn column, boolean real) {
        HistoryWords words = column.words();
        if (words.says(Sign.LOG) || (words.says(Sign.EXCESS) && column.isAsset())) {
            doubts.derivedLevels(column, real);
        } else if (!column.isSteady() && !column.role().equals("gold") && !isTotal(column)) {
            if (hasDividends(column)) {
                return Form.PRICE_INDEX;
            }
            doubts.levelsWithoutIncome(column, real);
        }
        return Form.INDEX;
    }

    private Form change(HistoryColumn column, boolean real, NavigableMap<LocalDate, Double> values) {
        HistoryWords words = column.words();

        List<Sign> signs = Stream.of(Sign.LOG, Sign.EXCESS, Sign.PRICE)
                .filter(sign -> words.says(sign)
                        && (sign == Sign.LOG || column.isAsset())
                        && (sign != Sign.PRICE || !isTotal(column)))
                .toList();
        boolean yearlyRates = perYear > 1
                && Stream.of(Sign.ANNUALISED, Sign.YEAR_ON_YEAR, Sign.PER_YEAR).anyMatch(words::says);
        if (signs.size() + (yearlyRates ? 1 : 0) > 1 || words.says(Sign.SEVERAL_YEARS)) {
            doubts.notReturns(column, real);
        } else if (signs.contains(Sign.LOG)) {
            return Form.LOG_RETURN;
        } else if (signs.contains(Sign.EXCESS)) {
            return checked(column, Form.EXCESS_RETURN.nominal()).form();
        } else if (signs.contains(Sign.PRICE) && hasDividendYield(column)) {
            return Form.PRICE_RETURN;
        } else if (signs.contains(Sign.PRICE) && !column.role().startsWith("gold")) {
            doubts.changesInPrice(column, real);
        } else if (column.role().equals(HistoryWords.CASH)
                && (words.says(Sign.YIELD) || (yearlyRates && words.isYield()))) {
            return Form.YIELD;
        } else if (!column.isSteady() && (words.isYield() || looksLikeYields(column))) {
            doubts.lookLikeYields(column, real);
        } else if (perYear > 1 && words.says(Sign.YEAR_ON_YEAR)) {
            return Form.YEAR_ON_YEAR;
        } else if (perYear > 1 && column.isSteady() && words.says(Sign.ANNUALISED)) {
            return Form.ANNUALISED;
        } else if (yearlyRates || (perYear > 1 && mayBeYearlyRates(column, values))) {
            doubts.mayBeYearly(column, real, perYear);
        } else {
            doubtTitles(column, real);
        }
        return Form.RETURN;
    }

    /** A title may be about only some of the columns, so its word is put to the user. */
    private void doubtTitles(HistoryColumn column, boolean real) {
        if (titles.says(Sign.ROLLING)) {
            doubts.titledRolling(column, real);
        } else if (titles.says(Sign.LOG)) {
            doubts.titledLogarithms(column, real);
        } else if (!column.isSteady() && titles.says(Sign.EXCESS)) {
            doubts.titledExcess(column, real);
        } else if (!column.isSteady() && titles.says(Sign.NO_INCOME) && !isTotal(column)) {
            doubts.titledWithoutIncome(column, real);
        } else if (column.role().equals(HistoryWords.BONDS)
                && titles.says(Sign.YIELD)
                && !titles.says(Sign.RETURN)
                && !column.words().says(Sign.RETURN)
                && column.written().getMin() > -0.01) {
            doubts.titledYields(column, real);
        }
    }

    /** Yearly rates in shorter rows compound to too much. Changes over twelve months also overlap, and so persist. */
    private boolean mayBeYearlyRates(HistoryColumn column, NavigableMap<LocalDate, Double> values) {

        double yearly = Math.pow(1 + mean(values), perYear) - 1;
        boolean named = !column.words().says(Sign.PER_PERIOD)
                && (titles.says(Sign.ANNUALISED)
                        || titles.says(Sign.YEAR_ON_YEAR)
                        || (column.role().equals(HistoryWords.CASH)
                                && column.words().isYield()));
        double most = column.isSteady()
                ? (perYear >= 12 ? 0.15 : 0.08)
                : column.role().equals(HistoryWords.BONDS) ? 0.2 : 0.4;
        return named
                || (units.areSettled()
                        && (yearly > most
                                || (!column.role().equals(HistoryWords.CASH)
                                        && yearly > 0.06
                                        && column.persistence() > 0.85)));
    }

    /** Bonds' returns have next to no memory, while their yields drift. */
    private static boolean looksLikeYields(HistoryColumn column) {
        return column.role().endsWith(HistoryWords.BONDS)
                && !column.words().says(Sign.RETURN)
                && column.cells().size() >= 10
                && column.persistence() > 0.7;
    }

    /** Only one reading gives a yield that a market could have, unless the rows are yearly and both agree. */
    private Form dividends(HistoryColumn column, NavigableMap<LocalDate, Double> amounts) {
        Optional<HistoryColumn> prices = columns.stream()
                .filter(other -> other.role().equals(HistoryWords.EQUITY) && !holdsRates(other) && !isTotal(other))
                .findFirst();
        if (prices.isEmpty()) {
            return Form.PAID;
        }
        NavigableMap<LocalDate, Double> yields = prices.get().levels();
        yields.keySet().retainAll(amounts.keySet());
        yields.replaceAll((period, price) -> requireNonNull(amounts.get(period)) / price);
        DoublePredicate plausible = rate -> rate >= LEAST_DIVIDEND_YIELD && rate <= MOST_DIVIDEND_YIELD;
        boolean annualised = plausible.test(mean(yields)), paid = plausible.test(perYear * mean(yields));
        if (column.hasPerCentSigns()
                || column.words().says(Sign.PER_CENT)
                || column.words().says(Sign.REAL) != prices.get().words().says(Sign.REAL)
                || (perYear == 1 ? !paid : annualised == paid)) {
            doubts.unclearDividends(column);
        }
        return annualised ? Form.ANNUALISED : Form.PAID;
    }

    private boolean isTotal(HistoryColumn column) {
        return column.words().says(Sign.TOTAL)
                || (titles.says(Sign.TOTAL)
                        && !titles.says(Sign.NO_INCOME)
                        && !column.words().says(Sign.PRICE)
                        && !hasDividends(column));
    }

    private boolean hasDividends(HistoryColumn column) {
        return column.role().equals(HistoryWords.EQUITY) && columns.stream().anyMatch(HistoryColumn::isIncome);
    }

    private boolean hasDividendYield(HistoryColumn column) {
        return hasDividends(column)
                && columns.stream().anyMatch(other -> other.role().equals(HistoryWords.DIVIDEND_YIELD));
    }

    private boolean hasCash(HistoryColumn column) {
        return !column.role().equals(HistoryWords.CASH)
                && columns.stream().anyMatch(other -> other.role().equals(HistoryWords.CASH));
    }

    private static double mean(Map<LocalDate, Double> values) {
        return values.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(0);
    }
}
