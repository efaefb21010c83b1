package dev.ballast.liability.engine.members;

import dev.ballast.domain.members.Status;
import dev.ballast.domain.members.Tranche;
import dev.ballast.domain.scheme.Increases;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Payments that some members expect. In a scenario with wages W, revaluation R and increases P, a slice fixed in year f
 * that starts in year r pays in year t in proportion to {@code W(f) R(r)/R(f) P(t)/P(r)}. Nothing else in it depends on
 * the scenario, which is why promises can be summed.
 *
 * @param tranche null for what belongs to none
 * @param joined the year from which valuations know of these members
 * @param entitlement valid only until the next promise is made
 * @param chance of this benefit, given the entitlement's event
 * @param multiple of the entitlement's amounts
 */
record Promise(
        Status status,
        int joined,
        @Nullable Tranche tranche,
        BenefitType benefit,
        Entitlement entitlement,
        double chance,
        double multiple,
        PaymentPattern payments) {

    Increases revaluation() {
        return tranche != null && benefit.isOwed() ? tranche.revaluation() : Increases.NONE;
    }

    Increases increases() {
        return tranche != null && benefit.isPension() ? tranche.increases() : Increases.NONE;
    }

    String trancheName() {
        return tranche == null ? Tranche.OTHER : tranche.name();
    }

    void forEachSlice(ObjDoubleConsumer<BenefitSlice> action) {
        entitlement.amounts().forEach((slice, amount) -> action.accept(slice, chance * multiple * amount));
    }
}
