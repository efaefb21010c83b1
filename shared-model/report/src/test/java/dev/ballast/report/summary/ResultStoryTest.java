package dev.ballast.report.summary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.result.Result;
import dev.ballast.fixtures.ReleasedResults;
import dev.ballast.report.layout.Chapter;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Section;
import dev.ballast.stored.result.ResultJson;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultStoryTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uk-scheme        | Liability                 | What could happen; Choosing a strategy; The valuation; Checks and inputs
            market-watch     | Liability                 | What could happen; Choosing a strategy; Market risks; The valuation; Checks and inputs
            guarantee        | Guaranteed after 40 years | What could happen; Choosing a strategy; Other assumptions; Checks and inputs
            pension-options  | Guaranteed after 40 years | What could happen; Choosing a strategy; Checks and inputs
            """)
    void eachFundModelHasItsOwnHeadlinesAndChapters(String example, String headline, String chapters) {
        ResultStory story = new ResultStory(read(example));

        assertThat(story.headlines().get(0).label()).isEqualTo(headline);
        assertThat(story.chapters()).extracting(Chapter::title).containsExactly(chapters.split("; ", -1));
    }

    /** Scheller and Pézier (2009) table I: 1 a year for 40 years at 2.25%. */
    @Test
    void theGuaranteeIsThePapers() {
        assertThat(Summary.of(read("guarantee"))).containsPattern("yearly-30 +65\\.22 ");
    }

    @Test
    void theValuationTableHasAColumnForEachBasisWithItsOwnFigures() {
        Result result = read("uk-scheme");
        Grid table = (Grid) new ValuationSection(new ResultView(result))
                .section()
                .orElseThrow()
                .blocks()
                .get(0);

        assertThat(table.headings()).containsExactly("Basis", "funding", "accounting", "discontinuance");
        assertThat(table.rows().get(0).cells())
                .extracting(Grid.Cell::text)
                .containsExactly("Liability", "£351.2m", "£325.7m", "£399.2m");
    }

    @Test
    void runsOfDifferentFundModelsAreNotCompared() {
        assertThat(SideBySide.ofRuns(read("uk-scheme"), read("pension-options")))
                .extracting(Section::title)
                .containsExactly("These runs cannot be compared");
    }

    @Test
    void aRunIsTheSameAsItself() {
        List<Section> sections = SideBySide.ofRuns(read("uk-scheme"), read("uk-scheme"));

        assertThat(((Grid) sections.get(1).blocks().get(0))
                        .rows().get(1).cells().stream().skip(1))
                .isNotEmpty()
                .allMatch(cell -> cell.text().endsWith("(same)"));
    }

    @Test
    void everySummaryFitsATerminalAndHasNoBrokenNumber() {
        assertThat(ReleasedResults.EXAMPLES)
                .allSatisfy(example -> assertThat(Summary.of(read(example)).lines())
                        .allMatch(line -> line.length() <= 120)
                        .noneMatch(line -> line.contains("NaN") || line.contains("Infinity") || line.contains("null")));
    }

    private static Result read(String example) {
        return ResultJson.read(ReleasedResults.json(example));
    }
}
