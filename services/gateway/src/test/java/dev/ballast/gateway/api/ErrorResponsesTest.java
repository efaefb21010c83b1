package dev.ballast.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Problem;
import dev.ballast.gateway.BusyException;
import dev.ballast.stored.study.NewerFormatException;
import dev.ballast.stored.study.StudyCodec;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.junit.jupiter.api.Test;

class ErrorResponsesTest {
    private final ErrorResponses errors = new ErrorResponses();

    @Test
    void aStudyFromALaterReleaseIsExplainedAndWorthAskingForAgain() {
        Response answer = errors.tooNew(catchThrowableOfType(
                NewerFormatException.class, () -> StudyCodec.decode("{\"format\": 9999}".getBytes(UTF_8))));

        assertThat(problem(answer, 503).detail()).contains("format 9999", "Upgrade this service");
        assertThat(answer.getHeaderString("Retry-After")).isEqualTo("30");
    }

    @Test
    void aWorkspaceOverItsLimitIsToldWhenToComeBack() {
        Response answer = errors.busy(new BusyException("It has too many runs."));

        assertThat(problem(answer, 429).detail()).isEqualTo("It has too many runs. Try again shortly.");
        assertThat(answer.getHeaderString("Retry-After")).isEqualTo("30");
    }

    @Test
    void aBadStudyComesBackWithEveryProblem() {
        List<Problem> found = List.of(
                new Problem("study.yaml", 3, "seed", "It is no number.", "Give one."),
                new Problem("members.csv", 9, "Pension", "It is negative.", "Correct it."));

        assertThat(problem(errors.badStudy(new BadInputException(found)), 422))
                .isEqualTo(new ProblemDetails(
                        "about:blank", "Unprocessable Entity", 422, "The input has 2 problems.", found));
    }

    @Test
    void aRefusalKeepsBallastsWordsAndTheFrameworksGetsSome() {
        assertThat(problem(errors.refused(Arguments.missing("run", "7")), 404).detail())
                .isEqualTo("There is no run \"7\".");
        assertThat(problem(errors.refused(new WebApplicationException(405)), 405)
                        .detail())
                .contains("/q/openapi");
    }

    @Test
    void anUnexpectedFailureShowsNothingOfItself() {
        assertThat(problem(errors.unexpected(new IllegalStateException("an inner detail")), 500)
                        .detail())
                .doesNotContain("inner");
    }

    private static ProblemDetails problem(Response answer, int status) {
        assertThat(answer.getStatus()).isEqualTo(status);
        assertThat(answer.getMediaType()).hasToString("application/problem+json");
        return (ProblemDetails) answer.getEntity();
    }
}
