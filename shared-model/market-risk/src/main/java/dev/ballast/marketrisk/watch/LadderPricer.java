package dev.ballast.marketrisk.watch;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.exposure.Elapsed;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.LiabilityPricer;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.watch.Watching;
import java.util.List;

/** Moves the ladders of a study's own run in straight lines, so it is right only for small moves. */
public record LadderPricer(Study study, Result result) implements LiabilityPricer {

    @Override
    public List<PricedLiability> price(List<MarketDay> days) {
        return days.stream().map(this::price).toList();
    }

    private PricedLiability price(MarketDay day) {
        double elapsed = Elapsed.between(opening().date(), day.market().date()).inYears();
        int year = Math.min((int) elapsed, Watching.YEARS - 1);
        double surprise = day.inflation().prices().today()
                * Math.exp(opening().inflation().logPrice(elapsed));
        Ladder ladder = onCurves(year, day.market())
                .towards(onCurves(year + 1, day.market()), elapsed - year)
                .times(term -> 1, term -> surprise);
        PricedLiability flows = anniversary(year);
        return new PricedLiability(ladder, flows.outgo(), flows.normalCost(), flows.payroll());
    }

    private Ladder onCurves(int year, MarketState market) {
        MarketState opening = opening();
        double credit = study.model().scheme().followsCredit() ? market.credit() - opening.credit() : 0;
        return anniversary(year)
                .ladder()
                .times(
                        term -> Math.exp(market.nominal().logPrice(term)
                                - opening.nominal().logPrice(year + term)
                                + opening.nominal().logPrice(year)
                                - credit * term),
                        term -> Math.exp(market.realLogPrice(term)
                                - opening.realLogPrice(year + term)
                                + opening.realLogPrice(year)
                                - credit * term));
    }

    private PricedLiability anniversary(int year) {
        return result.opening().exposure().orElseThrow().anniversaries().get(year);
    }

    private MarketState opening() {
        return ((Market) study.model().economy()).opening();
    }
}
