package dev.ballast.report.summary;

import dev.ballast.domain.measure.Measure;
import dev.ballast.report.layout.Headline;
import dev.ballast.report.layout.Section;
import java.util.List;

/** The parts of a summary and a report that depend on the fund model. */
interface Narrative {
    /** The report's first sentences. */
    List<String> opening();

    List<Headline> headlines();

    /** What could happen, in the report. */
    List<Section> outlook();

    default List<Section> marketRisks() {
        return List.of();
    }

    default List<Section> valuation() {
        return List.of();
    }

    /** The body of what the command line prints. */
    List<Section> summary();

    /** Those that strategies and runs are compared on, after any that the study trades. */
    List<Measure> mainMeasures();

    /** Whether a strategy in focus has more to show than any other. */
    boolean hasFanCharts();
}
