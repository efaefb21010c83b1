package dev.ballast.report.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlainTextTest {
    @Test
    void wordsAlignToTheLeftAndNumbersToTheRight() {
        Grid table = Grid.ofNumbers()
                .heading(List.of("Basis", "Owed"))
                .row(List.of("funding", "£1.25bn"))
                .row(List.of("ias", "£9m"));

        assertThat(PlainText.of(Section.of("Valuation", table, Block.text("A note."))))
                .isEqualTo("""
                Valuation
                  Basis        Owed
                  funding   £1.25bn
                  ias           £9m

                  A note.
                """);
    }
}
