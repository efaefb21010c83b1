package dev.ballast.files.study;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.Increases;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns of a cap or a floor that is near enough to assumed inflation to matter, on a basis that gives it no value as an option. */
final class UnvaluedOptions {

    /** One point, and enough more that 4% is within it of 5% after rounding. */
    private static final double NEAR = 0.01 + 1e-12;

    /** Later increases are worth too little. */
    private static final int YEARS = 40;

    private UnvaluedOptions() {}

    static void warn(Scheme scheme, Place place, Notes notes) {
        findings(scheme)
                .findFirst()
                .ifPresent(finding -> notes.warn(
                        "unvalued_options",
                        place,
                        finding
                                + " Inflation will pass it in some years and not in others, so valuing it as certain can be several per cent out.",
                        "Add inflation_volatility, such as 1.5%, or make it 0 to keep this valuation."));
    }

    private static Stream<String> findings(Scheme scheme) {
        if (scheme instanceof CashFlowScheme flows && !flows.volatility().wasGiven()) {
            return near(
                            flows.increases(),
                            flows.assumedIndex(),
                            flows.payments().size())
                    .map(limit -> "Assumed inflation is within a point of " + limit + " on the payments' increases.");
        }
        if (scheme instanceof MemberScheme members) {
            return members.bases().stream()
                    .filter(basis -> !basis.financial().volatility().wasGiven())
                    .flatMap(basis -> findings(members, basis));
        }
        return Stream.empty();
    }

    private static Stream<String> findings(MemberScheme scheme, Basis basis) {
        boolean anyRevalued = scheme.members().stream()
                .map(group -> group.life().status())
                .anyMatch(status -> status == Status.ACTIVE || status == Status.DEFERRED);
        return scheme.benefits().tranches().stream()
                .flatMap(tranche -> Stream.of(tranche.increases(), anyRevalued ? tranche.revaluation() : Increases.NONE)
                        .flatMap(rule -> near(rule, basis.financial().assumed(rule.index()), YEARS))
                        .map(limit -> "On the basis %s, inflation is within a point of %s in the tranche %s."
                                .formatted(Wording.quote(basis.name()), limit, Wording.quote(tranche.name()))));
    }

    /** Such as "the cap of 2.5%". */
    private static Stream<String> near(Increases rule, Curve assumed, int years) {
        return Stream.of(Map.entry("cap", rule.cap()), Map.entry("floor", rule.floor()))
                .filter(limit -> rule.hasOptions()
                        && IntStream.range(0, Math.min(years, YEARS))
                                .anyMatch(year -> Math.abs(assumed.forward(year) - limit.getValue()) <= NEAR))
                .map(limit -> "the %s of %s%%"
                        .formatted(
                                limit.getKey(),
                                Decimals.plain(
                                        BigDecimal.valueOf(limit.getValue()).movePointRight(2))));
    }
}
