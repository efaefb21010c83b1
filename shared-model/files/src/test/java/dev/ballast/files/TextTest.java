package dev.ballast.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    /** Lines of an odd length put a line end across every boundary between the pieces that are read. */
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n", "\r\r\n"})
    void everyKindOfLineEndBecomesOneLineFeed(String end) {
        String line = "é".repeat(5 - end.length());

        assertThat(decode((line + end).repeat(10_000))).isEqualTo((line + "\n").repeat(10_000));
    }

    @Test
    void blankLinesAreKeptAndMarksAndPaddingAreNot() {
        assertThat(decode("\uFEFFone\r\r\r\r\rtwo\u001Athree\r\n\u001A\0\0"))
                .isEqualTo("one\n\n\n\n\ntwo\u001Athree\n");
    }

    @Test
    void aZeroBeforeTheEndShowsThatItIsNotText() {
        assertThatThrownBy(() -> decode("words\0more")).hasMessageContaining("not a text file");
    }

    @Test
    void oneWesternLetterFarIntoAFileSettlesItsEncoding() {
        String text = "x\n".repeat(20_000) + "£";

        assertThat(Text.decode("file", text.getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(text);
    }

    private static String decode(String text) {
        return Text.decode("file", text.getBytes(UTF_8));
    }
}
