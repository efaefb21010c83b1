package dev.ballast.liability.engine.members;

import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.scheme.Increases;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Payments that some members expect. In a scenario with wages W, revaluation R and increases P, a slice with salary
 * year f that starts in year r pays in year t in proportion to {@code W(f) R(r)/R(f) P(t)/P(r)}. Nothing else in it
 * depends on the scenario, which is why promises can be summed.
 *
 * @param tranche null for what belongs to none
 * @param entryYear the year from which valuations know of these members
 * @param entitlement valid only until the next promise is made
 * @param probability of this benefit, given the entitlement's event
 * @param multiple of the entitlement's amounts
 */
record Promise(
        Status status,
        int entryYear,
        @Nullable Tranche tranche,
        BenefitType type,
        Entitlement entitlement,
        double probability,
        double multiple,
        PaymentPattern payments) {

    Increases revaluation() {
        return tranche != null && type.isBenefit() ? tranche.revaluation() : Increases.NONE;
    }

    Increases increases() {
        return tranche != null && type.isPension() ? tranche.increases() : Increases.NONE;
    }

    String trancheName() {
        return tranche == null ? Tranche.OTHER : tranche.name();
    }

    void forEachSlice(ObjDoubleConsumer<BenefitSlice> action) {
        entitlement.amounts().forEach((slice, amount) -> action.accept(slice, probability * multiple * amount));
    }
}
