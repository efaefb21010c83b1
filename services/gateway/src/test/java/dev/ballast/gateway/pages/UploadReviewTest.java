package dev.ballast.gateway.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.ballast.files.Problem;
import dev.ballast.gateway.runs.GatewayReplica;
import dev.ballast.report.layout.PlainText;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadReviewTest {
    @ParameterizedTest
    @CsvSource({
        "a.yaml Study.yml, Study.yml",
        "study.json scheme.yaml, scheme.yaml",
        "curves.json study.json, study.json",
        "members.csv, ''"
    })
    void theStudyIsYamlBeforeJsonAndCalledStudyBeforeAnythingElse(String names, String study) {
        assertThat(UploadReview.studyAmong(new TreeSet<>(List.of(names.split(" ")))))
                .isEqualTo(study);
    }

    @Test
    void aStudyFindsItsFileThoughTheBrowserDroppedTheFolder() {
        UploadReview review = review(Map.of(
                "study.yaml",
                GatewayReplica.STUDY.replace("payment.csv", "data/payment.csv"),
                "payment.csv",
                GatewayReplica.PAYMENTS));

        assertThat(review.faults()).isEmpty();
        assertThat(review.name()).isEqualTo("One payment");
    }

    @Test
    void problemsOnOneLineAreShownTogetherBesideIt() {
        String wrong = "simulation: { scenarios: many, years: few, seed: 1 }";
        UploadReview review = review(Map.of(
                "study.yaml",
                GatewayReplica.STUDY.replaceFirst("simulation: .*", wrong),
                "payment.csv",
                GatewayReplica.PAYMENTS));

        assertThat(review.isSound()).isFalse();
        assertThat(review.count()).isEqualTo("2 problems");
        assertThat(review.faults())
                .extracting(
                        UploadReview.Fault::text,
                        UploadReview.Fault::field,
                        fault -> fault.problems().size())
                .containsExactly(tuple(wrong, DraftPages.lineField(5, "study.yaml"), 2));
    }

    @Test
    void aProblemInADataFileShowsThatFilesLine() {
        UploadReview review = review(Map.of(
                "study.yaml",
                GatewayReplica.STUDY,
                "payment.csv",
                GatewayReplica.PAYMENTS.replace("\n7,0", "\n7,seven")));

        assertThat(review.faults())
                .extracting(UploadReview.Fault::text, UploadReview.Fault::field)
                .containsExactly(tuple("7,seven", DraftPages.lineField(8, "payment.csv")));
    }

    @Test
    void anUploadWithNoStudySaysSo() {
        assertThat(review(Map.of("payment.csv", GatewayReplica.PAYMENTS)).faults())
                .flatMap(UploadReview.Fault::problems)
                .extracting(Problem::cause)
                .containsExactly("None of these files is a study.");
    }

    @Test
    void aFileIsDescribedAsTheStudysKeysHaveIt() {
        String study = GatewayReplica.STUDY.replace("timing: end_of_year", "range: 'A1:B4'");

        assertThat(takenToBe(study)).contains("a table of 3 rows");
    }

    @Test
    void aFileWithKeysOfItsOwnKindIsNotGuessedAt() {
        String study = GatewayReplica.STUDY.replace("payment.csv", "payment.csv, unit: 1000");

        assertThat(takenToBe(study)).contains("It is read as scheme.payments, with the study's unit, timing.");
    }

    private static String takenToBe(String study) {
        return PlainText.of(review(Map.of("study.yaml", study, "payment.csv", GatewayReplica.PAYMENTS))
                .files());
    }

    private static UploadReview review(Map<String, String> texts) {
        TreeMap<String, byte[]> files = new TreeMap<>();
        texts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
        return new UploadReview(files);
    }
}
