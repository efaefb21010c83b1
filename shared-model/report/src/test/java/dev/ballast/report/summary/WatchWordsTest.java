package dev.ballast.report.summary;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchWordsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            funding_level_below 0.9   | 0.8839 | Funding level below 90.0%, at 88.4%
            pool_headroom_below 0.015 | 0.0123 | Pool headroom below 1.50%, at 1.23%
            something_newer 1         | 2      | something_newer 1
            """)
    void anAlertIsPutIntoWords(String trigger, double value, String words) {
        assertThat(new TriggerWords(null).alert(trigger, value)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({"0.0328, 3.28%", "0.25, over 25%"})
    void aHeadroomAtTheLimitOfItsSearchIsOnlyABound(double rise, String words) {
        assertThat(Headroom.words(rise)).isEqualTo(words);
    }
}
