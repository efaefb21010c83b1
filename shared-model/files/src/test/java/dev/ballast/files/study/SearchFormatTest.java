package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.files.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchFormatTest {
    private static final String SEARCH =
            "search={ variables: { equity: { from: 0, to: 1 }, normal_rate: { from: 0, to: 0.32 } }, best: mean_shortfall }";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            search.variables={ equity: { from: 0, to: 1 } }                        | Give a range to each
            search.variables.equity={ from: 1, to: 0 }                             | does not end after it starts
            search.sums=[{ of: [equity, normal_rate], at_least: 2 }]               | No values keep within all of the sums
            search.sums=[{ of: equty, at_most: 1 }]                                | Did you mean "equity"
            search.year=7                                                          | Year 7 is not a report year
            search.best=put_by_deflators                                           | has no put_by_deflators
            search.best=[mean_shortfall, ruin_probability, shortfall_probability]  | There are 3 objectives
            variations=[{ name: other, set: { simulation.seed: 2 } }]              | one set of assumptions
            """)
    void whatCannotBeSearchedIsRefusedWithItsCause(String setting, String cause) {
        assertThatThrownBy(() -> ExampleStudies.read("joint-strategy", SEARCH, setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
