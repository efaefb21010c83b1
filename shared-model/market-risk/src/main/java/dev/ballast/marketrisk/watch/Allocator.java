package dev.ballast.marketrisk.watch;

import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.fund.Cppi;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.watch.Allocation;

/**
 * Follows an investment rule's mix through a watch. A glide path's step is taken at the first snapshot that reaches it, and never
 * taken back. A dated glide path moves, and a tilt is reviewed, at the first snapshot on or after an anniversary.
 *
 * @param openingLevel the funding level on the valuation date, from which a tilt is measured
 */
record Allocator(Investment rule, double openingLevel) {

    Allocation opening() {
        return next(new Allocation(rule.mix(), 0), 0, 0, openingLevel);
    }

    /** Takes the anniversaries that had been reached at the last snapshot, and those reached now. */
    Allocation next(Allocation last, int yearsThen, int yearsNow, double fundingLevel) {
        if (rule instanceof Investment.TriggeredGlide glide) {
            int steps = Math.max(last.steps(), glide.stepsAt(fundingLevel));
            return new Allocation(glide.past(steps).mix(), steps);
        }
        if (rule instanceof Investment.Tilt tilt) {
            boolean reviewed = yearsNow / tilt.reviewEvery() > yearsThen / tilt.reviewEvery();
            return reviewed ? new Allocation(tilt.mixAfter(fundingLevel - openingLevel), 0) : last;
        }
        return new Allocation(rule.after(yearsNow).mixAt(fundingLevel), 0);
    }

    /** Whether the rule itself calls for a trade. Portfolio insurance's mix moves every day, so it waits for a rebalancing. */
    boolean trades(Allocation last, Allocation next) {
        return !(rule instanceof Cppi) && !next.mix().equals(last.mix());
    }

    /** The rule for a simulation that starts later, with what it has done so far. */
    Investment resumed(Allocation now, Elapsed elapsed) {
        if (rule instanceof Investment.TriggeredGlide glide) {
            return glide.past(now.steps());
        }
        if (rule instanceof Investment.Tilt tilt) {
            return tilt.resumedAt(now.mix(), openingLevel, elapsed.years());
        }
        return rule.after(elapsed.nearestYears());
    }
}
