package dev.ballast.liability.engine;

import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.InflationVolatility;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.liability.engine.rates.IncreaseModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The obligation of a scheme that is known only by its payments. Nothing accrues, and nothing is known of its members. */
record CashFlowObligation(CashFlowScheme scheme) implements Obligation {

    @Override
    public ExpectedPayments payments() {
        IncreaseModel model = new IncreaseModel(scheme.volatility());
        return new ExpectedPayments(
                paymentsWith(year -> model.of(scheme.increases(), year)
                        .growth(1 + scheme.assumedIndex().forward(year))),
                scheme.timing().delay());
    }

    @Override
    public Curve discount() {
        return scheme.discount();
    }

    @Override
    public double accrual() {
        return 0;
    }

    @Override
    public double memberContributions() {
        return 0;
    }

    @Override
    public double paidIn(int year, boolean withFutureService) {
        return year < scheme.payments().size() ? payments().amounts().get(year) : 0;
    }

    @Override
    public Obligation withIncreasesOf(Scheme earlier, int yearsAgo) {
        CashFlowScheme then = (CashFlowScheme) earlier;
        return assuming(then.assumedIndex().after(yearsAgo), then.volatility());
    }

    @Override
    public Obligation withDemographicsOf(Scheme earlier) {
        return this;
    }

    @Override
    public Obligation withInflationMoved(double change) {
        return assuming(scheme.assumedIndex().plus(change), scheme.volatility());
    }

    @Override
    public Optional<Obligation> withSalariesMoved(double change) {
        return Optional.empty();
    }

    @Override
    public Optional<Obligation> withMortalityTimes(double factor) {
        return Optional.empty();
    }

    @Override
    public Obligation withoutPayRises() {
        return this;
    }

    private Obligation assuming(Curve index, InflationVolatility volatility) {
        Increases increases = scheme.increases();
        Curve followed = increases.index() == Increases.Index.NONE ? scheme.assumedIndex() : index;
        return new CashFlowObligation(new CashFlowScheme(
                paymentsWith(year -> increases.growth(1 + followed.forward(year))),
                scheme.timing(),
                increases,
                followed,
                scheme.discount(),
                scheme.payroll(),
                scheme.cpiGap(),
                volatility));
    }

    /** With other yearly growth factors in place of those that the scheme's own payments allow for. */
    private List<Double> paymentsWith(IntToDoubleFunction growth) {
        List<Double> payments = new ArrayList<>();
        double ratio = 1;
        for (int year = 0; year < scheme.payments().size(); year++) {
            double change = growth.applyAsDouble(year)
                    / scheme.increases().growth(1 + scheme.assumedIndex().forward(year));
            payments.add(scheme.payments().get(year) * ratio * scheme.timing().growthUntilPaid(change));
            ratio *= change;
        }
        return payments;
    }
}
