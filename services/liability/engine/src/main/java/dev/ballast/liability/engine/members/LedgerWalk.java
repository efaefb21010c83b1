package dev.ballast.liability.engine.members;

import dev.ballast.domain.scheme.Increases;
import dev.ballast.liability.engine.Moves;
import dev.ballast.liability.engine.Rows;
import java.util.LinkedHashMap;
import java.util.Map;

/** Carries a ledger along a batch of scenarios. Each year is valued, and then paid. */
final class LedgerWalk {
    private final Ledger ledger;
    private final Outlook outlook;
    private final Indices indices;
    private final int scenarios;
    private final Map<Increases, PensionRoll> rolls = new LinkedHashMap<>();

    LedgerWalk(Ledger ledger, Outlook outlook, Indices indices, int scenarios) {
        this.ledger = ledger;
        this.outlook = outlook;
        this.indices = indices;
        this.scenarios = scenarios;
    }

    /** Each account in each scenario. */
    AccountRows value(int year, Moves moves) {
        double[] wages = Rows.scaled(indices.wages(year), 1 / (outlook.wages(year) * outlook.discountBefore(year)));
        AccountRows values = new AccountRows(scenarios);
        for (Account account : Account.values()) {
            Rows.addProduct(
                    values.of(account),
                    1,
                    wages,
                    ledger.followingWages(account, year).moved(year, year, moves, scenarios));
        }
        double[] fixed = valueOfFixed(year, moves);
        Rows.addMultiple(values.of(Account.ACCRUED), 1, fixed);
        Rows.addMultiple(values.of(Account.BENEFITS), 1, fixed);
        return values;
    }

    /** Starts the benefits that fall due, and adds what is paid at each end of the year. */
    void pay(int year, double[] opening, double[] closing) {
        for (Ledger.History history : ledger.histories()) {
            PensionRoll roll = rolls.computeIfAbsent(history.increases(), unused -> new PensionRoll(scenarios));
            double[] index = indices.level(history.increases(), year);
            for (int fixed = 0; fixed <= year; fixed++) {
                Schedule starting = ledger.openingPayments(history, fixed, year);
                if (starting.end() > year) {
                    double[] units = Rows.divided(indices.revalued(history.revaluation(), fixed, year), index);
                    roll.add(year, starting, ledger.closingPayments(history, fixed, year), units);
                }
            }
        }
        rolls.forEach((increases, roll) -> {
            Rows.addProduct(opening, 1, indices.level(increases, year), roll.opening(year));
            Rows.addProduct(closing, 1, indices.level(increases, year), roll.closing(year));
        });
    }

    /** Everything that no longer follows wages. All of it has been earned. */
    private double[] valueOfFixed(int year, Moves moves) {
        double[] value = new double[scenarios];
        for (Increases revaluation : ledger.revaluations()) {
            double rebased = 1 / (outlook.index(revaluation)[year] * outlook.discountBefore(year));
            for (int fixed = 0; fixed < year; fixed++) {
                ValuesByTime waiting = ledger.revaluing(revaluation, fixed, year);
                if (!waiting.endsBy(year)) {
                    Rows.addProduct(
                            value,
                            rebased,
                            indices.revalued(revaluation, fixed, year),
                            waiting.moved(year, outlook.linkedYears(revaluation)[year], moves, scenarios));
                }
            }
        }
        rolls.forEach((increases, roll) ->
                Rows.addProduct(value, 1, indices.level(increases, year), roll.value(year, increases, outlook, moves)));
        return value;
    }
}
