package dev.ballast.risk.service;

import dev.ballast.runtime.Notices;
import dev.ballast.runtime.Outbox;
import jakarta.inject.Singleton;
import org.jdbi.v3.core.Jdbi;

/** The risk service's outbox. */
@Singleton
final class RiskOutbox extends Outbox {
    RiskOutbox(Jdbi database, Notices notices) {
        super("risk", database, notices);
    }
}
