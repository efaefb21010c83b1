package dev.ballast.files.scenarios;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.History;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Problems;
import dev.ballast.files.Wording;
import dev.ballast.files.scenarios.HistoryKind.Form;
import dev.ballast.files.scenarios.HistoryWords.Sign;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Table;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** Tells what each column of a history holds, from the user's word, then the file's. What is in doubt is asked. */
final class HistoryKinds {
    /** A column, and its figures as decimals or levels. */
    record Figures(HistoryColumn source, HistoryKind kind, NavigableMap<YearMonth, Double> values) {}

    private record Choice(HistoryKind kind, String meaning) {}

    private record Doubt(String cause, List<Choice> choices) {}

    /** No stock market has yielded less or more than these for long. */
    private static final double LEAST_DIVIDEND_YIELD = 0.01, MOST_DIVIDEND_YIELD = 0.09;

    private final Table table;
    private final List<HistoryColumn> columns;
    private final HistoryOptions options;
    private final int perYear;
    private final HistoryWords titles;
    private final HistoryUnits units;
    private final Map<Doubt, List<HistoryColumn>> doubts = new LinkedHashMap<>();

    HistoryKinds(Table table, List<HistoryColumn> columns, int perYear, HistoryOptions options, HistoryWords titles) {
        this.table = table;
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
                NavigableMap<YearMonth, Double> values = holdsRates(column) ? units.decimals(column) : column.levels();
                HistoryKind kind = column.in(options.kinds())
                        .map(stated -> checked(column, stated))
                        .orElseGet(() -> inferred(column, values));
                return figures.add(new Figures(column, kind, values));
            });
        }
        doubts.forEach((doubt, some) -> problems.attempt(() -> {
            throw ask(doubt, some);
        }));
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

    private HistoryKind inferred(HistoryColumn column, NavigableMap<YearMonth, Double> values) {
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
            doubt(
                    column,
                    "The file speaks of real figures.",
                    new Choice(new HistoryKind(form, true), "if inflation has been taken out"),
                    new Choice(form.nominal(), "if it has not"));
        }
        return new HistoryKind(form, real && form != Form.EXCESS_RETURN);
    }

    private Form level(HistoryColumn column, boolean real) {
        HistoryWords words = column.words();
        if (words.says(Sign.LOG) || (words.says(Sign.EXCESS) && column.isAsset())) {
            doubt(
                    column,
                    "These look like levels of logarithms or of excess returns, which are not read.",
                    new Choice(
                            new HistoryKind(Form.INDEX, real), "if it is an ordinary index, with income reinvested"));
        } else if (!column.isSteady() && !column.role().equals("gold") && !isTotal(column)) {
            if (hasDividends(column)) {
                return Form.PRICE_INDEX;
            }
            doubt(
                    column,
                    "These are index levels, and nothing says that they include income. An index of prices alone needs a column of dividends or dividend_yield beside it.",
                    new Choice(new HistoryKind(Form.INDEX, real), "if income is reinvested in it, or there is none"));
        }
        return Form.INDEX;
    }

    private Form change(HistoryColumn column, boolean real, NavigableMap<YearMonth, Double> values) {
        HistoryWords words = column.words();
        Choice plain =
                new Choice(new HistoryKind(Form.RETURN, real), "if each is the whole change over its own row's period");
        List<Sign> signs = Stream.of(Sign.LOG, Sign.EXCESS, Sign.PRICE)
                .filter(sign -> words.says(sign)
                        && (sign == Sign.LOG || column.isAsset())
                        && (sign != Sign.PRICE || !isTotal(column)))
                .toList();
        boolean yearlyRates = perYear > 1
                && Stream.of(Sign.ANNUALISED, Sign.YEAR_ON_YEAR, Sign.PER_YEAR).anyMatch(words::says);
        if (signs.size() + (yearlyRates ? 1 : 0) > 1 || words.says(Sign.SEVERAL_YEARS)) {
            doubt(
                    column,
                    "The heading describes figures that Ballast cannot turn into returns. Give plain returns or index levels.",
                    plain);
        } else if (signs.contains(Sign.LOG)) {
            return Form.LOG_RETURN;
        } else if (signs.contains(Sign.EXCESS)) {
            return checked(column, Form.EXCESS_RETURN.nominal()).form();
        } else if (signs.contains(Sign.PRICE) && hasDividendYield(column)) {
            return Form.PRICE_RETURN;
        } else if (signs.contains(Sign.PRICE) && !column.role().startsWith("gold")) {
            doubt(
                    column,
                    "These are changes in price, which leave out income. Give total returns, or a column of dividend_yield beside equity's.",
                    new Choice(plain.kind(), "if income is included, or there is none"));
        } else if (column.role().equals(HistoryWords.CASH)
                && (words.says(Sign.YIELD) || (yearlyRates && words.isYield()))) {
            return Form.YIELD;
        } else if (!column.isSteady() && (words.isYield() || looksLikeYields(column))) {
            doubt(
                    column,
                    "These look like yields, and a yield is not a return. If they are, give the column the role long_yield under columns.",
                    plain);
        } else if (perYear > 1 && words.says(Sign.YEAR_ON_YEAR)) {
            return Form.YEAR_ON_YEAR;
        } else if (perYear > 1 && column.isSteady() && words.says(Sign.ANNUALISED)) {
            return Form.ANNUALISED;
        } else if (yearlyRates || (perYear > 1 && mayBeYearlyRates(column, values))) {
            doubtPeriod(column, plain);
        } else {
            doubtTitles(column, plain);
        }
        return Form.RETURN;
    }

    /** A title may be about only some of the columns, so its word is put to the user. */
    private void doubtTitles(HistoryColumn column, Choice plain) {
        if (titles.says(Sign.ROLLING)) {
            doubt(
                    column,
                    "The file speaks of rolling periods of several years, which hide each year's own return. Give plain returns or index levels.",
                    plain);
        } else if (titles.says(Sign.LOG)) {
            doubt(
                    column,
                    "The file speaks of logarithms.",
                    new Choice(new HistoryKind(Form.LOG_RETURN, plain.kind().real()), "if each is ln(1 + change)"),
                    plain);
        } else if (!column.isSteady() && titles.says(Sign.EXCESS)) {
            doubt(
                    column,
                    "The file speaks of excess returns.",
                    new Choice(Form.EXCESS_RETURN.nominal(), "if the return on cash has been taken off"),
                    plain);
        } else if (!column.isSteady() && titles.says(Sign.NO_INCOME) && !isTotal(column)) {
            doubt(column, "The file speaks of returns without income. If these lack it, give total returns.", plain);
        } else if (column.role().equals(HistoryWords.BONDS)
                && titles.says(Sign.YIELD)
                && !titles.says(Sign.RETURN)
                && !column.words().says(Sign.RETURN)
                && column.written().getMin() > -0.01) {
            doubt(
                    column,
                    "The file speaks of yields, and a yield is not a return. If these are yields, give the column the role long_yield under columns.",
                    plain);
        }
    }

    private void doubtPeriod(HistoryColumn column, Choice plain) {
        String cause = "There are " + perYear + " rows to a year, and these may be yearly rates.";
        boolean real = plain.kind().real();
        if (column.role().equals(HistoryWords.CASH) && !real) {
            doubt(column, cause, new Choice(Form.YIELD.nominal(), "if each is a yearly rate of interest"), plain);
        } else {
            doubt(
                    column,
                    cause,
                    new Choice(
                            new HistoryKind(Form.YEAR_ON_YEAR, real),
                            "if each is the change over the last twelve months"),
                    new Choice(
                            new HistoryKind(Form.ANNUALISED, real),
                            "if each is its row's change, compounded to a year"),
                    new Choice(
                            new HistoryKind(Form.ANNUALISED_SIMPLE, real),
                            "if each is its row's change, times " + perYear),
                    plain);
        }
    }

    /** Yearly rates in shorter rows compound to too much. Changes over twelve months also overlap, and so persist. */
    private boolean mayBeYearlyRates(HistoryColumn column, NavigableMap<YearMonth, Double> values) {

        double yearly = Math.pow(1 + mean(values), perYear) - 1;
        boolean named = !column.words().says(Sign.PER_PERIOD)
                && (titles.says(Sign.ANNUALISED)
                        || titles.says(Sign.YEAR_ON_YEAR)
                        || (column.role().equals(HistoryWords.CASH)
                                && column.words().isYield()));
        double most = column.isSteady()
                ? (perYear == 12 ? 0.15 : 0.08)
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
    private Form dividends(HistoryColumn column, NavigableMap<YearMonth, Double> amounts) {
        Optional<HistoryColumn> prices = columns.stream()
                .filter(other -> other.role().equals(HistoryWords.EQUITY) && !holdsRates(other) && !isTotal(other))
                .findFirst();
        if (prices.isEmpty()) {
            return Form.PAID;
        }
        NavigableMap<YearMonth, Double> yields = prices.get().levels();
        yields.keySet().retainAll(amounts.keySet());
        yields.replaceAll((period, price) -> requireNonNull(amounts.get(period)) / price);
        DoublePredicate plausible = rate -> rate >= LEAST_DIVIDEND_YIELD && rate <= MOST_DIVIDEND_YIELD;
        boolean annualised = plausible.test(mean(yields)), paid = plausible.test(perYear * mean(yields));
        if (column.hasPerCentSigns()
                || column.words().says(Sign.PER_CENT)
                || column.words().says(Sign.REAL) != prices.get().words().says(Sign.REAL)
                || (perYear == 1 ? !paid : annualised == paid)) {
            doubt(
                    column,
                    "It is not plain what these dividends are. If they are yields, give the column the role dividend_yield under columns.",
                    new Choice(Form.ANNUALISED.nominal(), "if each is a year's amount, in the units of the price"),
                    new Choice(Form.PAID.nominal(), "if each was paid in its own row's period"));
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

    private static double mean(Map<YearMonth, Double> values) {
        return values.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(0);
    }

    private void doubt(HistoryColumn column, String cause, Choice... choices) {
        doubts.computeIfAbsent(new Doubt(cause, List.of(choices)), unused -> new ArrayList<>())
                .add(column);
    }

    private BadInputException ask(Doubt doubt, List<HistoryColumn> some) {
        Stream<Answer> kinds = doubt.choices().stream()
                .map(choice -> Answer.mapping(
                        "kinds", HistoryUnits.byRole(some, choice.kind().key()), choice.meaning()));
        Answer ignore = Answer.ignoring(
                some.stream().map(column -> column.column().reference()).toList(), "if not needed");
        return table.ask(
                HistoryUnits.placeOf(table, some),
                doubt.cause(),
                Stream.concat(
                                kinds,
                                some.stream().allMatch(HistoryColumn::isAsset) ? Stream.of(ignore) : Stream.empty())
                        .toList());
    }
}
