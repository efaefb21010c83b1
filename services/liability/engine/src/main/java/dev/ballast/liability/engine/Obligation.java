package dev.ballast.liability.engine;

import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.liability.engine.members.MemberObligation;
import java.util.Optional;

/** A scheme's accrued benefits by projected unit credit, and the same with one kind of assumption changed. */
public interface Obligation {

    static Obligation of(Scheme scheme) {
        return scheme instanceof MemberScheme members
                ? new MemberObligation(members)
                : new CashFlowObligation((CashFlowScheme) scheme);
    }

    ExpectedPayments payments();

    Curve discount();

    default double value() {
        return payments().value(discount());
    }

    default double singleRate() {
        return payments().singleRate(discount(), 0);
    }

    /** The value of the coming year's service. */
    double accrual();

    double memberContributions();

    /** In a year from 0. */
    double paidIn(int year, boolean withFutureService);

    /** With the inflation and pay rises that an earlier valuation of the same kind expected from here on. */
    Obligation withIncreasesOf(Scheme earlier, int yearsAgo);

    Obligation withDemographicsOf(Scheme earlier);

    Obligation withInflationMoved(double change);

    /** Empty if the scheme knows nothing of salaries, and likewise for lives. */
    Optional<Obligation> withSalariesMoved(double change);

    Optional<Obligation> withMortalityTimes(double factor);

    Obligation withoutPayRises();
}
