package dev.ballast.events;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.batch.Batch;
import dev.ballast.domain.batch.CashFlowBatch;
import dev.ballast.domain.batch.OutcomeBatch;
import dev.ballast.domain.batch.Outcomes;
import dev.ballast.domain.batch.ScenarioBatch;
import dev.ballast.domain.valuation.OpeningFund;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.events.v1.PriceWire;
import dev.ballast.events.v1.Wire;
import java.util.UUID;
import java.util.function.Function;

/** The codec of each topic. */
public final class Events {
    public static final Codec<RunEvent<Batch>> WORK =
            Codec.of("Work", Wire.Work.parser(), Events::heading, work -> event(work, batch -> batch));

    public static final Codec<RunEvent<ScenarioBatch>> SCENARIOS = Codec.of(
            "Scenarios",
            Wire.Scenarios.parser(),
            event -> Wire.Scenarios.newBuilder()
                    .setWork(heading(event))
                    .addAllColumns(ColumnMapping.toWire(event.body().paths()))
                    .setOpening(OpeningMapping.toWire(checks(event)))
                    .addAllChecks(OpeningMapping.toRows(checks(event)))
                    .build(),
            wire -> event(
                    wire.getWork(),
                    batch -> new ScenarioBatch(
                            batch,
                            ColumnMapping.fromWire(wire.getColumnsList(), batch),
                            OpeningMapping.fromWire(wire.getOpening(), wire.getChecksList())
                                    .checks())));

    public static final Codec<RunEvent<CashFlowBatch>> CASH_FLOWS = Codec.of(
            "CashFlows",
            Wire.CashFlows.parser(),
            event -> Wire.CashFlows.newBuilder()
                    .setWork(heading(event))
                    .addAllColumns(ColumnMapping.toWire(event.body().paths()))
                    .setOpening(OpeningMapping.toWire(event.body().opening()))
                    .addAllValuation(OpeningMapping.toRows(event.body().opening()))
                    .build(),
            wire -> event(
                    wire.getWork(),
                    batch -> new CashFlowBatch(
                            batch,
                            ColumnMapping.fromWire(wire.getColumnsList(), batch),
                            OpeningMapping.fromWire(wire.getOpening(), wire.getValuationList()))));

    public static final Codec<RunEvent<OutcomeBatch>> OUTCOMES = Codec.of(
            "BatchOutcomes",
            Wire.BatchOutcomes.parser(),
            event -> Wire.BatchOutcomes.newBuilder()
                    .setWork(heading(event))
                    .setOutcomes(OutcomeMapping.toWire(event.body().outcomes()))
                    .build(),
            wire -> event(
                    wire.getWork(), batch -> new OutcomeBatch(batch, OutcomeMapping.fromWire(wire.getOutcomes()))));

    /** Not a topic: how the risk service stores what it has merged. */
    public static final Codec<Outcomes> CHECKPOINT =
            Codec.of("Outcomes", Wire.Outcomes.parser(), OutcomeMapping::toWire, OutcomeMapping::fromWire);

    public static final Codec<RunUpdate> RESULTS =
            Codec.of("RunUpdate", Wire.RunUpdate.parser(), Events::toWire, Events::fromWire);

    public static final Codec<UUID> ABANDONED = Codec.of(
            "RunAbandoned",
            Wire.RunAbandoned.parser(),
            run -> Wire.RunAbandoned.newBuilder().setRun(run.toString()).build(),
            wire -> UUID.fromString(wire.getRun()));

    public static final Codec<PriceRequest> PRICE_REQUESTS =
            Codec.of("PriceRequest", PriceWire.PriceRequest.parser(), PriceMapping::toWire, PriceMapping::fromWire);

    public static final Codec<PriceReply> PRICES =
            Codec.of("PriceReply", PriceWire.PriceReply.parser(), PriceMapping::toWire, PriceMapping::fromWire);

    private Events() {}

    private static OpeningPosition checks(RunEvent<ScenarioBatch> event) {
        return new OpeningPosition(event.body().checks(), null, null, OpeningFund.NONE);
    }

    private static Wire.Work heading(RunEvent<?> event) {
        Batch batch = event.batch();
        return Wire.Work.newBuilder()
                .setRun(event.run().toString())
                .setStudy(event.study().hex())
                .setBatch(batch.index())
                .setVariation(batch.variation())
                .setFirstScenario(batch.firstScenario())
                .setScenarios(batch.scenarios())
                .setFirstStrategy(batch.firstStrategy())
                .setStrategies(batch.strategies())
                .build();
    }

    private static <T> RunEvent<T> event(Wire.Work work, Function<Batch, T> body) {
        Batch batch = new Batch(
                work.getBatch(),
                work.getVariation(),
                work.getFirstScenario(),
                work.getScenarios(),
                work.getFirstStrategy(),
                work.getStrategies());
        return new RunEvent<>(
                UUID.fromString(work.getRun()), new ContentHash(work.getStudy()), batch, body.apply(batch));
    }

    private static Wire.RunUpdate toWire(RunUpdate update) {
        Wire.RunUpdate.Builder wire =
                Wire.RunUpdate.newBuilder().setRun(update.run().toString());
        if (update instanceof RunUpdate.BatchStored stored) {
            wire.setStoredBatch(stored.batch()).addAllEarly(OutcomeMapping.momentsToWire(stored.early()));
        } else if (update instanceof RunUpdate.Completed completed) {
            wire.setResult(completed.result().hex());
        } else if (update instanceof RunUpdate.Failed failed) {
            wire.setFailure(failed.cause());
        }
        return wire.build();
    }

    private static RunUpdate fromWire(Wire.RunUpdate wire) {
        UUID run = UUID.fromString(wire.getRun());
        return switch (wire.getUpdateCase()) {
            case STORED_BATCH ->
                new RunUpdate.BatchStored(
                        run, wire.getStoredBatch(), OutcomeMapping.momentsFromWire(wire.getEarlyList()));
            case RESULT -> new RunUpdate.Completed(run, new ContentHash(wire.getResult()));
            case FAILURE -> new RunUpdate.Failed(run, wire.getFailure());
            case UPDATE_NOT_SET -> throw new IllegalArgumentException("It says nothing about its run.");
        };
    }
}
