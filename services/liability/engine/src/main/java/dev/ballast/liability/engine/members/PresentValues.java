package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.liability.engine.Rows;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Promises valued in year 0, and their expected payments, for each status and tranche. */
final class PresentValues implements Consumer<Promise> {
    record Part(Status status, String tranche) {}

    /** Values by time of payment, and payments by year. */
    private static final class Totals {
        private final AccountRows values = new AccountRows(Outlook.YEARS + 1);
        private final AccountRows payments = new AccountRows(Outlook.YEARS + 1);
    }

    private final Outlook outlook;
    private final Map<Part, Totals> parts = new LinkedHashMap<>();

    PresentValues(Outlook outlook) {
        this.outlook = outlook;
    }

    static PresentValues of(MemberScheme scheme, Basis basis) {
        Assumptions assumptions = Assumptions.of(scheme, basis, 0);
        PresentValues values = new PresentValues(assumptions.outlook());
        Promises.make(assumptions, values);
        return values;
    }

    @Override
    public void accept(Promise promise) {
        Totals totals =
                parts.computeIfAbsent(new Part(promise.status(), promise.trancheName()), unused -> new Totals());
        double[] values = outlook.valuesByTime(promise);
        IntToDoubleFunction size = outlook.size(promise);
        Payments payments = promise.payments();
        for (Account account : Account.of(promise.benefit())) {
            double amount = outlook.amount(promise, account, 0);
            Rows.addMultiple(totals.values.of(account), amount, values);
            double[] paid = totals.payments.of(account);
            for (int year = payments.start(); year < payments.end(); year++) {
                paid[year] += amount * size.applyAsDouble(year) * (payments.opening(year) + payments.closing(year));
            }
        }
    }

    Set<Part> parts() {
        return parts.keySet();
    }

    double total(Account account) {
        return total(account, part -> true);
    }

    double total(Account account, Predicate<Part> wanted) {
        return sum(wanted, totals -> DoubleStream.of(totals.values.of(account)).sum());
    }

    /** The value of what is paid at one time. */
    double atTime(Account account, int time) {
        return sum(part -> true, totals -> totals.values.of(account)[time]);
    }

    /** Undiscounted, from the start of a year to its end. */
    double paidIn(Account account, int year, Predicate<Part> wanted) {
        return sum(wanted, totals -> totals.payments.of(account)[year]);
    }

    private double sum(Predicate<Part> wanted, ToDoubleFunction<Totals> reading) {
        return parts.entrySet().stream()
                .filter(part -> wanted.test(part.getKey()))
                .mapToDouble(part -> reading.applyAsDouble(part.getValue()))
                .sum();
    }
}
