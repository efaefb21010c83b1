package dev.ballast.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencesTest {

    private static final String HEADER = "strategy,year,measure,value,std_error\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,1,cost,1000.0000009,2                | 0
            a,1,risk,5,;a,1,cost,1000,2            | 0
            a,1,cost,1000.0000011,2                | 1
            a,1,cost,0,2                           | 1
            a,1,cost,NaN,2                         | 1
            a,1,cost,1000,                         | 1
            a,2,cost,1000,2                        | 1
            a,1,cost,1000,2;a,1,cost,1000,2        | 1
            """)
    void aFigureThatMovedOrWentIsToldFromRoundingAndAdditions(String rows, int differences) {
        assertThat(Differences.inMeasures(HEADER + "a,1,cost,1000,2", HEADER + rows.replace(';', '\n')))
                .hasSize(differences);
    }
}
