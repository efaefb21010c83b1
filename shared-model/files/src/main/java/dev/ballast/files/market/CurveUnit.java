package dev.ballast.files.market;

import dev.ballast.domain.market.Quoting.Kind;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.series.Overruling;
import dev.ballast.files.series.RateUnit;
import dev.ballast.files.series.Sign;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Settles whether a curve's numbers are decimals, percentages or basis points. */
final class CurveUnit {
    /** A column headed % often holds a spreadsheet's fractions, which are no larger than this. */
    private static final double LARGEST_FRACTION = 0.1;

    private static final double LARGEST_FACTOR = 1.3;

    private final Table table;
    private final List<Column> columns;
    private final CurveTerms terms;
    private final Notes notes;
    private final Place place;

    CurveUnit(Table table, List<Column> columns, CurveTerms terms, Notes notes) {
        this.table = table;
        this.columns = columns;
        this.terms = terms;
        this.notes = notes;
        place = columns.get(0).place();
    }

    /** @param factors whether the numbers are discount factors */
    RateUnit settle(boolean factors) {
        DoubleSummaryStatistics sizes = columns.stream()
                .flatMap(column -> table.rows().stream()
                        .filter(row -> column.isNumber(row) && !column.isPerCent(row))
                        .map(column::number))
                .mapToDouble(Math::abs)
                .summaryStatistics();
        double largest = sizes.getMax();
        Optional<RateUnit> headed = RateUnit.headed(columns.get(0));
        if (sizes.getCount() == 0) {
            return RateUnit.DECIMAL;
        }
        if (factors) {
            // A unit that several curves share is that of their rates.
            return largest <= LARGEST_FACTOR
                    ? RateUnit.DECIMAL
                    : terms.unit()
                            .or(() -> headed)
                            .orElseThrow(() -> table.ask(
                                    place,
                                    "These are too large for discount factors.",
                                    List.of(Answer.of("unit", "percent", "if they are prices per 100"))));
        }
        if (headed.isPresent()) {
            return againstHeading(headed.get(), largest);
        }
        List<Sign<RateUnit>> signs = Sign.in(
                columns.get(0).heading().text(),
                Sign.around(table),
                text -> RateUnit.hinted(text).stream().toList());
        boolean small = largest <= RateUnit.PLAUSIBLE_RATE;
        if (terms.unit().isPresent() || (small && signs.isEmpty())) {
            return terms.unit().orElse(RateUnit.DECIMAL);
        }
        if (signs.size() == 1 && !small && signs.get(0).meaning() == RateUnit.PERCENT) {
            return RateUnit.PERCENT;
        }
        List<Answer> answers = new ArrayList<>();
        if (sizes.getMin() > 0 && largest > 0.8 && largest <= LARGEST_FACTOR) {
            CurveColumns.answers(Kind.DISCOUNT_FACTORS).forEach(answers::add);
        }
        answers.add(Answer.of("unit", "percent", "if 4.5 is 4.5%"));
        answers.add(
                largest < 1
                        ? Answer.of("unit", "decimal", "if 0.045 is 4.5%")
                        : Answer.of("unit", "basis_points", "if 450 is 4.5%"));
        throw table.ask(
                place,
                small
                        ? signs.get(0).said() + ", and these rates look like decimals."
                        : "These rates look like percentages, and would be read as decimals: 1 is 100%.",
                answers);
    }

    private RateUnit againstHeading(RateUnit headed, double largest) {
        RateUnit stated = terms.unit().orElse(headed);
        if (stated == headed || terms.overrule()) {
            return stated;
        }
        if (headed == RateUnit.BASIS_POINTS) {
            // A spread in basis points often stands beside rates in another unit.
            return headed;
        }
        String cause = "The heading says " + key(headed) + ", and the rates are to be read as " + key(stated) + ".";
        if (stated == RateUnit.DECIMAL && largest <= LARGEST_FRACTION) {
            notes.warn(
                    "curve_unit",
                    place,
                    cause,
                    "If the heading is wrong, add " + table.written(Overruling.ANSWER) + ". If not, remove the unit.");
            return stated;
        }
        throw table.ask(
                place,
                cause + " Replace the unit, or overrule the file.",
                List.of(Answer.of("unit", key(headed), "if the file is right"), Overruling.ANSWER));
    }

    private static String key(RateUnit unit) {
        return unit.name().toLowerCase(Locale.ROOT);
    }
}
