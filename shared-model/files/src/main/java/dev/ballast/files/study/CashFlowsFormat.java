package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.economy.Market;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.files.BadInputException;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The scheme of {@code kind: cash_flows}. */
final class CashFlowsFormat {
    private record Indexation(Increases increases, Curve assumed, Curve cpiGap) {
        static final Indexation NONE = new Indexation(Increases.NONE, Curve.flat(0), Curve.flat(0));
    }

    private static final Key<Double> PAYROLL = Key.optional(
                    "payroll",
                    NumberShapes.MONEY,
                    "Total salaries in the first year, if contributions are to be rates of them.")
            .orElse(0.0);

    private CashFlowsFormat() {}

    static Shape<CashFlowScheme> shape(YearlyFormats yearly) {
        Key<PaymentsFormat.Payments> payments = Key.required(
                "payments",
                new PaymentsFormat(yearly.context(), yearly.valuationDate()).shape(),
                "The expected benefits in each year, in money of the day.");
        Key<Indexation> indexation = Key.optional(
                        "indexation", indexation(yearly), "What the payments follow. Without it they are fixed.")
                .orElse(Indexation.NONE);
        Key<YearlyFormats.Rates> discount =
                Key.required("discount", yearly.rates(), "The discount rate, or a file of them.");
        return Shapes.mapping(List.of(payments, indexation, InflationFormat.VOLATILITY, discount, PAYROLL), fields -> {
            PaymentsFormat.Payments read = fields.get(payments);
            Optional<BadInputException> realRates = fields.get(discount).realInDoubt();
            // Real amounts at real rates agree with each other.
            if (read.realInDoubt().isPresent() != realRates.isPresent()) {
                throw read.realInDoubt().or(() -> realRates).orElseThrow();
            }
            Require.that(
                    !read.real() || fields.isWritten(indexation),
                    "Payments in today's money need increases to bring them to money of the day.",
                    "Add indexation, such as { index: prices, assumed: 2.5% }.");
            return new CashFlowScheme(
                    read.real() ? increased(read, fields.get(indexation)) : read.amounts(),
                    read.timing(),
                    fields.get(indexation).increases(),
                    fields.get(indexation).assumed(),
                    fields.get(discount).curve(),
                    fields.get(PAYROLL),
                    fields.get(indexation).cpiGap(),
                    fields.get(InflationFormat.VOLATILITY));
        });
    }

    /** Each amount times the assumed increases from the valuation date until it is paid. */
    private static List<Double> increased(PaymentsFormat.Payments real, Indexation indexation) {
        List<Double> amounts = new ArrayList<>();
        double level = 1;
        for (double amount : real.amounts()) {
            double growth =
                    indexation.increases().growth(1 + indexation.assumed().forward(amounts.size()));
            amounts.add(amount * level * real.timing().growthUntilPaid(growth));
            level *= growth;
        }
        return amounts;
    }

    private static Shape<Indexation> indexation(YearlyFormats yearly) {
        Key<InflationFormat.Assumed> assumed = Key.required(
                "assumed",
                InflationFormat.shape(yearly),
                "The growth of the index that the payments allow for: a rate, a file of them, or one of those for rpi and one for cpi.");
        return Shapes.mapping(
                List.of(IncreasesFormat.INDEX, IncreasesFormat.FLOOR, IncreasesFormat.CAP, assumed),
                fields -> indexation(IncreasesFormat.of(fields), fields.get(assumed), yearly.economy()));
    }

    /** A sterling market's inflation is RPI, so CPI that is given alone has its gap below that. */
    private static Indexation indexation(
            Increases increases, InflationFormat.Assumed assumed, Optional<Economy> economy) {
        if (increases.index() != Increases.Index.CPI) {
            return new Indexation(increases, assumed.rpi(), Curve.flat(0));
        }
        Optional<Curve> rpi = assumed.apart()
                ? Optional.of(assumed.rpi())
                : economy.filter(Market.class::isInstance)
                        .map(market -> ((Market) market).opening())
                        .filter(market -> market.priceIndex().equals("rpi"))
                        .map(market -> Curve.of(market.inflation()));
        return new Indexation(
                increases,
                assumed.cpi(),
                rpi.map(higher -> higher.minus(assumed.cpi())).orElse(Curve.flat(0)));
    }
}
