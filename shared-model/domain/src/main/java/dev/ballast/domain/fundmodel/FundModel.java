package dev.ballast.domain.fundmodel;

import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Quantity;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Reporting;
import dev.ballast.domain.study.Strategy;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * What a scheme's fund is for, which settles how it moves and what is said of it. The fund engine, the risk engine and the report
 * each have a class for every model.
 */
public sealed interface FundModel permits DefinedBenefitModel, AccountModel {
    /** What a result remembers of its model. */
    enum Kind {
        DEFINED_BENEFIT,
        ACCOUNT
    }

    Kind kind();

    /** A dispatch that the compiler checks: a new model breaks every caller until it is handled. */
    <R> R match(Function<DefinedBenefitModel, R> definedBenefit, Function<AccountModel, R> account);

    /** What the fund reads along a scenario, besides the scheme's liability and outgo. */
    Set<Series> series(Economy economy, List<Strategy> strategies);

    /** All that it can report, in the order of outcomes and results. A stored outcome has no names, so add to the end. */
    List<Measure> measures();

    /** Those of its measures that are summaries of other sums, and not means over scenarios. */
    Set<Measure> summaries();

    /** What is kept whole for a focus strategy, in the order of outcomes and results. */
    List<Quantity> quantities(Reporting reporting);

    /** How many sets of power sums each strategy keeps in each report year. */
    int powerSums();

    /** What strategies are judged by, unless the study says. */
    List<Measure> tradeOff();

    /** Two means that are worth watching while a run goes on. */
    List<Measure> earlyMeasures();

    boolean hasFundingLevel();
}
