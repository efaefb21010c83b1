package dev.ballast.liability.engine;

import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The obligation of a scheme that is known only by its payments. Nothing accrues, and nothing is known of its members. */
record CashFlowObligation(CashFlowScheme scheme) implements Obligation {

    @Override
    public ExpectedPayments payments() {
        return new ExpectedPayments(scheme.payments(), scheme.timing().delay());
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
        return year < scheme.payments().size() ? scheme.payments().get(year) : 0;
    }

    @Override
    public Obligation withIncreasesOf(Scheme earlier, int yearsAgo) {
        return assuming(((CashFlowScheme) earlier).assumedIndex().after(yearsAgo));
    }

    @Override
    public Obligation withDemographicsOf(Scheme earlier) {
        return this;
    }

    @Override
    public Obligation withInflationMoved(double change) {
        return assuming(scheme.assumedIndex().plus(change));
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

    private Obligation assuming(Curve index) {
        Increases increases = scheme.increases();
        Curve followed = increases.index() == Increases.Index.NONE ? scheme.assumedIndex() : index;
        List<Double> payments = new ArrayList<>();
        double ratio = 1;
        for (int year = 0; year < scheme.payments().size(); year++) {
            double change = increases.growth(1 + followed.forward(year))
                    / increases.growth(1 + scheme.assumedIndex().forward(year));
            payments.add(scheme.payments().get(year) * ratio * scheme.timing().growthUntilPaid(change));
            ratio *= change;
        }
        return new CashFlowObligation(new CashFlowScheme(
                payments, scheme.timing(), increases, followed, scheme.discount(), scheme.payroll()));
    }
}
