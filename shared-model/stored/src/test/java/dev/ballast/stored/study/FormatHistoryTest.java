package dev.ballast.stored.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A made-up history, in which format 2 cannot be undone and formats 3 and 4 each add a field. */
class FormatHistoryTest {
    private final FormatHistory history = new FormatHistory(List.of(
            List.of(study -> study.set("title", study.remove("name"))),
            List.of(new NewField("strategies.*.fee", "0.0")),
            List.of(new NewField("model.expenses", "[]"))));

    @Test
    void anOldStudyGoesThroughEveryLaterStepWithItsVariations() {
        ObjectNode old = json("{'name':'a','strategies':[{},{}],'variations':[{'name':'b','model':{}}]}");

        assertThat(history.upgraded(new FormatHistory.Numbered(1, old)))
                .isEqualTo(
                        json(
                                "{'title':'a','strategies':[{'fee':0.0},{'fee':0.0}],'variations':[{'title':'b','model':{'expenses':[]}}]}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'strategies':[{'fee':0.0}],'model':{'expenses':[]}}             | 2 | {'strategies':[{}],'model':{}}
            {'strategies':[{'fee':0.0},{'fee':0.5}],'model':{'expenses':[]}} | 3 | {'strategies':[{'fee':0.0},{'fee':0.5}],'model':{}}
            {'strategies':[{'fee':0.0}],'model':{'expenses':[1.5]}}          | 4 | {'strategies':[{'fee':0.0}],'model':{'expenses':[1.5]}}
            {'workflow':{'variations':[{'strategies':[{'fee':0.5}]}]}}       | 3 | {'workflow':{'variations':[{'strategies':[{'fee':0.5}]}]}}
            """)
    void aStudyIsStoredInTheOldestFormatThatHoldsItAndComesBackWhole(String study, int format, String stored) {
        FormatHistory.Numbered oldest = history.oldest(json(study));

        assertThat(oldest).isEqualTo(new FormatHistory.Numbered(format, json(stored)));
        assertThat(history.upgraded(oldest)).isEqualTo(json(study));
    }

    @Test
    void noDigitOfANumberChanges() {
        byte[] written =
                "{\"é\":[[-0.0,1.0E-7,\"Infinity\"],[]],\"amount\":1234567890123456.70,\"seed\":216172782113783809,\"n\":[null,1]}"
                        .getBytes(UTF_8);

        assertThat(ExactJson.write(ExactJson.read(written))).isEqualTo(written);
    }

    private static ObjectNode json(String text) {
        return (ObjectNode) ExactJson.read(text.replace('\'', '"').getBytes(UTF_8));
    }
}
