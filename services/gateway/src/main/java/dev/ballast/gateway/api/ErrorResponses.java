package dev.ballast.gateway.api;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.files.BadInputException;
import dev.ballast.gateway.BusyException;
import dev.ballast.gateway.ConflictException;
import dev.ballast.stored.study.NewerFormatException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jdbi.v3.core.JdbiException;

/** Turns every failure into a problem document. */
public class ErrorResponses {
    private static final Logger LOG = Logger.getLogger(ErrorResponses.class);

    @ServerExceptionMapper
    Response badStudy(BadInputException failure) {
        return ProblemDetails.of(failure.problems()).toResponse();
    }

    @ServerExceptionMapper
    Response invalid(InvalidValueException failure) {
        return ProblemDetails.of(ProblemDetails.UNPROCESSABLE, String.valueOf(failure.getMessage()))
                .toResponse();
    }

    @ServerExceptionMapper
    Response conflict(ConflictException failure) {
        return ProblemDetails.of(409, String.valueOf(failure.getMessage())).toResponse();
    }

    @ServerExceptionMapper
    Response busy(BusyException failure) {
        return forNow(429, failure.getMessage() + " Try again shortly.");
    }

    /** During an upgrade, the next request may reach a replica that can read it. */
    @ServerExceptionMapper
    Response tooNew(NewerFormatException failure) {
        return forNow(503, failure.getMessage() + " If an upgrade is under way, try again shortly.");
    }

    @ServerExceptionMapper
    Response badJson(MismatchedInputException failure) {
        return ProblemDetails.of(400, "The body is not the JSON that this route takes. See /q/openapi.")
                .toResponse();
    }

    @ServerExceptionMapper
    Response refused(WebApplicationException failure) {
        Response response = failure.getResponse();
        return response.getEntity() instanceof ProblemDetails
                ? response
                : ProblemDetails.of(
                                response.getStatus(),
                                "Ballast takes no such request. /q/openapi describes those of its API.")
                        .toResponse();
    }

    @ServerExceptionMapper
    Response noDatabase(JdbiException failure) {
        LOG.error("A request failed in the database", failure);
        return ProblemDetails.of(503, "The database did not answer. Try again shortly.")
                .toResponse();
    }

    @ServerExceptionMapper
    Response unexpected(Exception failure) {
        LOG.error("A request failed", failure);
        return ProblemDetails.of(500, "Something went wrong in the gateway. Its log has the details.")
                .toResponse();
    }

    private static Response forNow(int status, String detail) {
        return Response.fromResponse(ProblemDetails.of(status, detail).toResponse())
                .header("Retry-After", 30)
                .build();
    }
}
