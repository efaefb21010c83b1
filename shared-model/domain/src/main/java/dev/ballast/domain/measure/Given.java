package dev.ballast.domain.measure;

import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.study.Study;

/** When a measure is in a result although the study does not name it. */
enum Given {
    ALWAYS,
    ON_REQUEST,
    UNDER_BOULIERS_RULE,
    UNLESS_DEATHS_ARE_RANDOM;

    boolean in(Study study) {
        return switch (this) {
            case ALWAYS -> true;
            case ON_REQUEST -> false;
            case UNDER_BOULIERS_RULE ->
                study.strategies().stream()
                        .anyMatch(each -> each.fund().contributions() instanceof Contributions.Controlled);
            case UNLESS_DEATHS_ARE_RANDOM -> !study.model().hasRandomDeaths();
        };
    }
}
