package dev.ballast.files.scenarios;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Problems;
import dev.ballast.files.scenarios.HistoryKind.Form;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Words each doubt about what a history's columns hold, and asks it once for all the columns that share it. */
final class HistoryDoubts {
    private record Choice(HistoryKind kind, String meaning) {}

    private record Doubt(String cause, List<Choice> choices) {}

    private final Table table;
    private final Map<Doubt, List<HistoryColumn>> doubts = new LinkedHashMap<>();

    HistoryDoubts(Table table) {
        this.table = table;
    }

    void askAll(Problems problems) {
        doubts.forEach((doubt, some) -> ask(doubt, some).problems().forEach(problems::add));
    }

    void mayBeReal(HistoryColumn column, Form form) {
        doubt(
                column,
                "The file speaks of real figures.",
                new Choice(new HistoryKind(form, true), "if inflation has been taken out"),
                new Choice(form.nominal(), "if it has not"));
    }

    void derivedLevels(HistoryColumn column, boolean real) {
        doubt(
                column,
                "These look like levels of logarithms or of excess returns, which are not read.",
                new Choice(new HistoryKind(Form.INDEX, real), "if it is an ordinary index, with income reinvested"));
    }

    void levelsWithoutIncome(HistoryColumn column, boolean real) {
        doubt(
                column,
                "These are index levels, and nothing says that they include income. An index of prices alone needs a column of dividends or dividend_yield beside it.",
                new Choice(new HistoryKind(Form.INDEX, real), "if income is reinvested in it, or there is none"));
    }

    void notReturns(HistoryColumn column, boolean real) {
        doubt(
                column,
                "The heading describes figures that Ballast cannot turn into returns. Give plain returns or index levels.",
                plain(real));
    }

    void changesInPrice(HistoryColumn column, boolean real) {
        doubt(
                column,
                "These are changes in price, which leave out income. Give total returns, or a column of dividend_yield beside equity's.",
                new Choice(plain(real).kind(), "if income is included, or there is none"));
    }

    void lookLikeYields(HistoryColumn column, boolean real) {
        doubt(
                column,
                "These look like yields, and a yield is not a return. If they are, give the column the role long_yield under columns.",
                plain(real));
    }

    void titledRolling(HistoryColumn column, boolean real) {
        doubt(
                column,
                "The file speaks of rolling periods of several years, which hide each year's own return. Give plain returns or index levels.",
                plain(real));
    }

    void titledLogarithms(HistoryColumn column, boolean real) {
        doubt(
                column,
                "The file speaks of logarithms.",
                new Choice(new HistoryKind(Form.LOG_RETURN, real), "if each is ln(1 + change)"),
                plain(real));
    }

    void titledExcess(HistoryColumn column, boolean real) {
        doubt(
                column,
                "The file speaks of excess returns.",
                new Choice(Form.EXCESS_RETURN.nominal(), "if the return on cash has been taken off"),
                plain(real));
    }

    void titledWithoutIncome(HistoryColumn column, boolean real) {
        doubt(column, "The file speaks of returns without income. If these lack it, give total returns.", plain(real));
    }

    void titledYields(HistoryColumn column, boolean real) {
        doubt(
                column,
                "The file speaks of yields, and a yield is not a return. If these are yields, give the column the role long_yield under columns.",
                plain(real));
    }

    void unclearDividends(HistoryColumn column) {
        doubt(
                column,
                "It is not plain what these dividends are. If they are yields, give the column the role dividend_yield under columns.",
                new Choice(Form.ANNUALISED.nominal(), "if each is a year's amount, in the units of the price"),
                new Choice(Form.PAID.nominal(), "if each was paid in its own row's period"));
    }

    void mayBeYearly(HistoryColumn column, boolean real, int perYear) {
        String cause = "There are " + perYear + " rows to a year, and these may be yearly rates.";
        if (column.role().equals(HistoryWords.CASH) && !real) {
            doubt(column, cause, new Choice(Form.YIELD.nominal(), "if each is a yearly rate of interest"), plain(real));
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
                            "if each is its row's change, multiplied up to a year"),
                    plain(real));
        }
    }

    private static Choice plain(boolean real) {
        return new Choice(new HistoryKind(Form.RETURN, real), "if each is the whole change over its own row's period");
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
