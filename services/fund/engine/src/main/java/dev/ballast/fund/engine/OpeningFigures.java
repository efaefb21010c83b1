package dev.ballast.fund.engine;

import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.economy.DurationEconomy;
import dev.ballast.domain.fund.BoulierControl;
import dev.ballast.domain.fund.ThreeStage;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.result.Figure;
import dev.ballast.domain.scheme.Joiner;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import java.util.ArrayList;
import java.util.List;

/** What each strategy starts with, and whatever else can be said of it with no scenarios. */
final class OpeningFigures {
    private OpeningFigures() {}

    static List<Figure> of(Study study, CashFlowBatch first) {
        List<Figure> figures = new ArrayList<>(first.valuation());
        if (study.model().scheme() instanceof SavingsAccount account) {
            study.strategies().forEach(strategy -> figures.addAll(ofAccount(study, account, strategy)));
            return figures;
        }
        double liability = first.paths().get(Series.LIABILITY)[0][0];
        // Opening assets belong to the whole study unless its strategies differ in them.
        boolean shared = study.strategies().stream()
                        .map(strategy -> strategy.fund().opening())
                        .distinct()
                        .count()
                == 1;
        for (Strategy strategy : shared ? study.strategies().subList(0, 1) : study.strategies()) {
            String owner = shared ? "" : strategy.name();
            double assets = strategy.fund().opening().assets(liability);
            figures.add(new Figure(owner, 0, Figure.ASSETS, assets, null));
            figures.add(new Figure(owner, 0, Figure.FUNDING_LEVEL, assets / liability, null));
        }
        figures.addAll(OpeningRisks.of(study, first.valuation()));
        if (study.reporting().accounts() != null) {
            Strategy followed = study.watchedStrategy();
            figures.add(new Figure(
                    followed.name(),
                    1,
                    Figure.NEXT_CONTRIBUTIONS,
                    SponsorBooks.firstContribution(study, followed.fund(), first.paths()),
                    null));
        }
        for (Strategy strategy : study.strategies()) {
            if (strategy.focus() && strategy.fund().investment() instanceof BoulierControl control) {
                new BoulierRules(control)
                        .opening(strategy.fund().opening().assets(liability), first.paths())
                        .forEach((key, value) -> figures.add(new Figure(strategy.name(), 0, key, value, null)));
            }
        }
        return figures;
    }

    private static List<Figure> ofAccount(Study study, SavingsAccount account, Strategy strategy) {
        Joiner joiner = account.joiner();
        return joiner != null && strategy.focus() && strategy.fund().investment() instanceof ThreeStage plan
                ? new PlanFigures(joiner, (DurationEconomy) study.model().economy(), plan.contributionRate())
                        .of(strategy.name())
                : List.of();
    }
}
