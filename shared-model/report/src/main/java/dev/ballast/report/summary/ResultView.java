package dev.ballast.report.summary;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.decision.Bargain;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.MeasureOrder;
import dev.ballast.domain.measure.Statistic;
import dev.ballast.domain.measure.Unit;
import dev.ballast.domain.result.Result;
import dev.ballast.domain.result.StrategyFigure;
import dev.ballast.domain.study.Limits;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.SchemeValuation;
import dev.ballast.report.layout.Chart;
import dev.ballast.report.layout.Rounding;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A result's figures, looked up quickly and put in the words that suit its scheme. */
final class ResultView {
    private record Key(String strategy, int year, Statistic statistic) {}

    private final Result result;
    private final Map<Key, StrategyFigure> figures = new HashMap<>();

    ResultView(Result result) {
        this.result = result;
        result.figures()
                .forEach(figure -> figures.put(new Key(figure.strategy(), figure.year(), figure.statistic()), figure));
    }

    Result result() {
        return result;
    }

    Optional<SearchSection> search() {
        return Optional.ofNullable(result.search()).map(found -> new SearchSection(this, found));
    }

    /** How the count of scenarios came about, if the study asked for a precision. */
    Optional<String> precision() {
        return Optional.ofNullable(result.precision()).map(precision -> {
            String wanted = Rounding.list(precision.wanted().entrySet().stream()
                    .map(error -> (error.getKey().unit() == Unit.SHARE
                                    ? Decimals.plain(100 * error.getValue()) + "%"
                                    : Decimals.plain(error.getValue()))
                            + " in " + error.getKey().words())
                    .toList());
            String count = Decimals.grouped(result.simulation().scenarios());
            return precision.met()
                    ? "Standard errors are within " + wanted + ", as asked, after " + count + " scenarios."
                    : "Standard errors of " + wanted + " were not reached within the limit of " + count
                            + " scenarios. Raise simulation.scenarios, or ask for less.";
        });
    }

    List<String> focus() {
        return result.strategies().stream()
                .filter(Result.Choice::focus)
                .map(Result.Choice::name)
                .toList();
    }

    /** The lowest, the middle and the highest. */
    List<Double> shownPercentiles() {
        List<Double> all = result.report().percentiles();
        return Stream.of(all.get(0), all.get(all.size() / 2), all.get(all.size() - 1))
                .distinct()
                .toList();
    }

    /** The last year at which every strategy is measured. */
    int horizon() {
        return result.report().lastYear();
    }

    Optional<Double> find(String strategy, int year, Statistic statistic) {
        return Optional.ofNullable(figures.get(new Key(strategy, year, statistic)))
                .map(StrategyFigure::value);
    }

    /** Empty for a savings account that promises no pension. */
    Optional<SchemeValuation> scheme() {
        return Optional.ofNullable(result.opening().scheme());
    }

    Optional<Double> liability() {
        return scheme().map(SchemeValuation::liability);
    }

    /** Empty if the strategies differ in their opening assets. */
    Optional<OpeningFund.Assets> assets() {
        return result.opening().fund().sharedAssets();
    }

    Optional<OpeningFund.Assets> assetsUnder(String strategy) {
        return result.opening().fund().assets().stream()
                .filter(assets ->
                        assets.strategy().isEmpty() || assets.strategy().equals(strategy))
                .findFirst();
    }

    Narrative narrative() {
        return switch (result.fundModel()) {
            case DEFINED_BENEFIT -> new DefinedBenefitNarrative(this);
            case ACCOUNT -> new AccountNarrative(this);
        };
    }

    /** Such as "15 years". */
    String yearsToHorizon() {
        return Rounding.count(horizon(), "year", "years");
    }

    StrategyFigure atHorizon(String strategy, Measure measure) {
        return at(strategy, horizon(), measure);
    }

    StrategyFigure at(String strategy, int year, Measure measure) {
        return requireNonNull(figures.get(new Key(strategy, year, measure)));
    }

    /** A measure in the year of the decisions, or a dash if there is none. */
    String judged(String strategy, Measure measure) {
        return find(strategy, result.decisions().year(), measure)
                .map(value -> inWords(measure, value))
                .orElse("-");
    }

    /** What strategies are judged by, such as "average contribution and mean shortfall at year 15". */
    String criteria() {
        return Rounding.list(judgedBy()) + " at year " + result.decisions().year();
    }

    List<String> judgedBy() {
        return result.decisions().measures().stream().map(Measure::words).toList();
    }

    String inWords(Measure measure, double value) {
        return switch (measure.unit()) {
            case MONEY -> money(value, 3);
            case SHARE -> Rounding.percent(value, Math.abs(value) < 0.1 ? 2 : 1);
            case NUMBER -> Rounding.significant(value, 3);
        };
    }

    /** Whether an amount is too small, beside the liability, to be anything else. */
    boolean isRounding(double amount) {
        return Math.abs(amount) < 1e-9 * liability().orElse(0.0);
    }

    boolean hasPayroll() {
        return scheme().map(SchemeValuation::payroll).isPresent();
    }

    /** Whether amounts are multiples of the opening payroll, as they are in a scheme that was given no size. */
    boolean inPayrolls() {
        return scheme().map(SchemeValuation::payroll).equals(Optional.of(1.0));
    }

    Measure cost() {
        return Measure.costOf(hasPayroll());
    }

    /** A contribution: a share of payroll, or money. */
    String contribution(double value) {
        return hasPayroll() ? Rounding.percent(value, 1) : money(value, 3);
    }

    String money(double amount, int digits) {
        return inPayrolls()
                ? String.format(Locale.ROOT, "%.2f", amount)
                : Rounding.money(isRounding(amount) ? 0 : amount, result.currency(), digits);
    }

    /** Money in a sentence, where there is no heading to give its unit. */
    String moneyInWords(double amount, int digits) {
        return money(amount, digits) + (inPayrolls() ? " times today's payroll" : "");
    }

    /** All the strategies if they are few, or else those in focus. */
    List<String> followed() {
        return result.strategies().size() > Limits.FOCUS_STRATEGIES
                ? focus()
                : result.strategies().stream().map(Result.Choice::name).toList();
    }

    /** The strategy that headline figures are of. */
    String lead() {
        return Optional.ofNullable(result.decisions().bargain())
                .map(Bargain::chosen)
                .map(Bargain.Response::strategy)
                .or(() -> focus().stream().findFirst())
                .orElseGet(() -> result.decisions()
                        .frontier()
                        .get(result.decisions().frontier().size() / 2));
    }

    List<Measure> measuresIn(int year) {
        return MeasureOrder.ALL.stream()
                .filter(measure -> find(lead(), year, measure).isPresent())
                .toList();
    }

    List<Chart.Point> byYear(String strategy, Statistic statistic) {
        return IntStream.rangeClosed(1, result.simulation().years())
                .boxed()
                .flatMap(year -> find(strategy, year, statistic).map(value -> Chart.Point.at(year, value)).stream())
                .toList();
    }

    Chart.Axis axis(Measure measure) {
        return measure.unit() == Unit.MONEY
                ? moneyAxis(title(measure))
                : Chart.Axis.of(title(measure), measure.unit() == Unit.SHARE ? Chart.Unit.PERCENT : Chart.Unit.NUMBER);
    }

    Chart.Axis moneyAxis(String name) {
        return Chart.Axis.money(
                name + (inPayrolls() ? " (times today's payroll)" : result.currency() == null ? " (money)" : ""),
                inPayrolls() ? null : result.currency());
    }

    static String title(Measure measure) {
        return StringUtils.capitalize(measure.words());
    }

    static String name(String strategy) {
        return strategy.isEmpty() ? "The fund" : strategy;
    }

    static String under(String strategy) {
        return strategy.isEmpty() ? "" : ", under " + strategy;
    }
}
