package dev.ballast.liability.engine;

import dev.ballast.domain.scheme.ServiceTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The thesis's scheme along one scenario, age by age, with every annuity summed afresh. */
final class PlainStationaryScheme {
    private static final double PAST_PRICES_OVER_WAGES = Math.exp(-0.016);

    private final boolean paysLeavers;
    private final double[] heads = new double[66], service = new double[66], salary = new double[66];
    private final double[] leaving = new double[66];

    /** For each survivor of an age: the deferred pension, and the pension in payment. */
    private final double[] deferred = new double[66], pension = new double[111];

    private double wages = 1;

    PlainStationaryScheme(ServiceTable table, boolean paysLeavers) {
        this.paysLeavers = paysLeavers;
        heads[25] = 1;
        double payroll = 0;
        for (int age = 25; age < 65; age++) {
            leaving[age] = table.at(age).leaving() / (1 - table.at(age).death());
            heads[age + 1] = heads[age] * (1 - table.at(age).death());
            service[age + 1] = (service[age] + 1) * (1 - leaving[age]);
            payroll += heads[age] * table.at(age).salary();
        }
        for (int age = 25; age <= 65; age++) {
            salary[age] = table.at(age).salary() / payroll;
        }
        for (int past = 0; past < 50; past++) {
            ageLeavers(PAST_PRICES_OVER_WAGES);
        }
        Arrays.fill(pension, newPension());
    }

    double serviceAtRetirement() {
        return service[65];
    }

    static double annuity(int age, double rate) {
        return IntStream.rangeClosed(age, 110)
                .mapToDouble(later -> survival(later) / survival(age) * Math.pow(1 + rate, age - later))
                .sum();
    }

    void advance(double priceGrowth, double wageGrowth) {
        wages *= wageGrowth;
        ageLeavers(priceGrowth);
        for (int age = 110; age > 65; age--) {
            pension[age] = pension[age - 1] * Math.min(1.05, Math.max(1, priceGrowth));
        }
        pension[65] = newPension();
    }

    double outgo() {
        return IntStream.rangeClosed(65, 110)
                .mapToDouble(age -> heads[65] * survival(age) * pension[age])
                .sum();
    }

    double liability(double rate) {
        double total = 0;
        for (int age = 25; age < 65; age++) {
            double earned = service[age] * salary[age] * wages / 60 + deferred[age];
            total += heads[age] * earned * (heads[65] / heads[age]) * Math.pow(1 + rate, age - 65) * annuity(65, rate);
        }
        for (int age = 65; age <= 110; age++) {
            total += heads[65] * survival(age) * pension[age] * annuity(age, rate);
        }
        return total;
    }

    private void ageLeavers(double revaluation) {
        for (int age = 65; age > 25 && paysLeavers; age--) {
            deferred[age] = deferred[age - 1] * revaluation
                    + leaving[age - 1] * (service[age - 1] + 1) * salary[age] * wages / 60;
        }
    }

    private double newPension() {
        return service[65] * salary[65] * wages / 60 + deferred[65];
    }

    private static double survival(int age) {
        return Math.exp(-(.0065 / .125) * (Math.exp(.125 * (age - 65)) - 1));
    }
}
