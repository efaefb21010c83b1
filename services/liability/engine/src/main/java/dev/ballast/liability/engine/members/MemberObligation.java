package dev.ballast.liability.engine.members;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.liability.engine.ExpectedPayments;
import dev.ballast.liability.engine.Obligation;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The obligation of a scheme of members, on its first basis. It is valued when first asked. */
public final class MemberObligation implements Obligation {

    private final MemberScheme scheme;
    private final Basis basis;
    private @Nullable PresentValues undiscounted;

    public MemberObligation(MemberScheme scheme) {
        this(scheme, scheme.funding());
    }

    private MemberObligation(MemberScheme scheme, Basis basis) {
        this.scheme = scheme;
        this.basis = basis;
    }

    @Override
    public ExpectedPayments payments() {
        return expectedPayments(ValuationItem.ACCRUED_BENEFITS);
    }

    @Override
    public Curve discount() {
        return basis.financial().afterRetirement();
    }

    @Override
    public double accrual() {
        return expectedPayments(ValuationItem.ACCRUING_BENEFITS).value(discount());
    }

    @Override
    public double memberContributions() {
        return FundingFormulas.memberContributions(
                scheme.benefits(), 0, undiscounted().total(ValuationItem.PAYROLL));
    }

    @Override
    public double paidIn(int year, boolean withFutureService) {
        return undiscounted()
                .paidIn(
                        withFutureService ? ValuationItem.ALL_BENEFITS : ValuationItem.ACCRUED_BENEFITS,
                        year,
                        segment -> true);
    }

    @Override
    public Obligation withIncreasesOf(Scheme earlier, int yearsAgo) {
        Financial then = ((MemberScheme) earlier).funding().financial();
        return with(new Financial(
                discount(),
                discount(),
                then.rpi().after(yearsAgo),
                then.cpi().after(yearsAgo),
                then.salaryGrowth().after(yearsAgo),
                then.volatility(),
                then.payFollowsPrices()));
    }

    @Override
    public Obligation withDemographicsOf(Scheme earlier) {
        return new MemberObligation(
                scheme, basis.with(((MemberScheme) earlier).funding().demographic()));
    }

    @Override
    public Obligation withInflationMoved(double change) {
        return with(basis.financial().withInflationMoved(change));
    }

    @Override
    public Optional<Obligation> withSalariesMoved(double change) {
        return Optional.of(with(basis.financial()
                .withSalaryGrowth(basis.financial().salaryGrowth().plus(change))));
    }

    @Override
    public Optional<Obligation> withMortalityTimes(double factor) {
        return Optional.of(new MemberObligation(scheme, basis.withMortalityTimes(factor)));
    }

    @Override
    public Obligation withoutPayRises() {
        return new MemberObligation(
                scheme,
                basis.with(basis.financial().withSalaryGrowth(Curve.flat(0)))
                        .with(basis.demographic().withoutSalaryScale()));
    }

    private Obligation with(Financial financial) {
        return new MemberObligation(scheme, basis.with(financial));
    }

    private ExpectedPayments expectedPayments(ValuationItem item) {
        return new ExpectedPayments(
                IntStream.rangeClosed(0, FinancialAssumptions.MAX_YEARS)
                        .mapToObj(time -> undiscounted().atTime(item, time))
                        .toList(),
                0);
    }

    private PresentValues undiscounted() {
        if (undiscounted == null) {
            undiscounted = PresentValues.of(scheme, basis.with(basis.financial().discountedAt(Curve.flat(0))));
        }
        return undiscounted;
    }
}
