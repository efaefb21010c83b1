package dev.ballast.gateway.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.result.Result;
import dev.ballast.events.RunUpdate;
import dev.ballast.files.FileSource;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.files.study.StudyReader;
import dev.ballast.fund.engine.FundEngine;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.studies.Studies;
import dev.ballast.gateway.watches.RemotePricer;
import dev.ballast.liability.engine.LiabilityEngine;
import dev.ballast.liability.engine.SchemeCompiler;
import dev.ballast.risk.engine.RiskEngine;
import dev.ballast.runtime.ContentStore;
import dev.ballast.runtime.Delivery;
import dev.ballast.runtime.fixtures.Replica;
import dev.ballast.runtime.fixtures.SentEvents;
import dev.ballast.runtime.fixtures.TestDatabase;
import dev.ballast.scenario.engine.ScenarioEngine;
import dev.ballast.solvers.StandardSolvers;
import dev.ballast.stored.result.ResultJson;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;

/** A gateway in the default workspace, whose runs go on until a test finishes them. */
public final class GatewayReplica extends Replica {
    /** One payment of 1,000 in twenty years, on a flat continuous curve of 4%, with 400 in cash. */
    public static final String STUDY = """
            version: 1
            name: One payment
            valuation_date: 2021-12-31
            currency: USD
            simulation: { scenarios: 50, years: 1, seed: 1 }
            economy:
              model: market
              snapshot: { nominal: 4%, inflation: 3%, compounding: continuous, credit_spread: 1%, levels: { equity: 100 } }
            scheme: { kind: cash_flows, payments: { file: payment.csv, timing: end_of_year }, discount: { curve: nominal } }
            fund: { opening_assets: 400, investment: { rule: constant_mix, weights: { cash: 1 } } }
            """;

    public static final String PAYMENTS = IntStream.rangeClosed(1, 20)
            .mapToObj(year -> year + "," + (year == 20 ? 1000 : 0) + "\n")
            .collect(joining("", "year,payment\n", ""));

    public GatewayReplica() {
        this(TestDatabase.create());
    }

    private GatewayReplica(DataSource connections) {
        super(connections);
        answerPrices(request -> List.of(price(request)));
    }

    /** Says what comes back for each request for prices. Nothing else is sent, since the outbox's relay is not running. */
    public void answerPrices(Function<byte[], List<byte[]>> replies) {
        get(SentEvents.class).onEach(request -> replies.apply(request).forEach(get(RemotePricer.class)::receive));
    }

    /** The liability service's reply. */
    public byte[] price(byte[] request) {
        return get(Delivery.class)
                .pricing("liability", study -> new LiabilityEngine(study).pricer())
                .apply(request);
    }

    /** On the same database, with nothing else in common. */
    public GatewayReplica another() {
        return new GatewayReplica(get(DataSource.class));
    }

    public static LoadedStudy onePayment(String... settings) {
        return new StudyReader(new StandardSolvers())
                .read(
                        "study.yaml",
                        STUDY.getBytes(UTF_8),
                        FileSource.uploaded(Map.of("payment.csv", PAYMENTS.getBytes(UTF_8))),
                        List.of(settings));
    }

    public ContentHash store(LoadedStudy study) {
        return new ContentHash(get(Studies.class).add(Workspace.DEFAULT, study).id());
    }

    public UUID submit(LoadedStudy study) {
        return get(Dispatcher.class).submit(Workspace.DEFAULT, store(study), Optional.empty());
    }

    public Run run(UUID id) {
        return get(Runs.class).find(Workspace.DEFAULT, id).orElseThrow();
    }

    /** Does the four services' work on every run that has batches out. */
    public void finishRuns() {
        ContentStore content = get(ContentStore.class);
        for (String run : column("select distinct run from gateway.open_batches")) {
            UUID id = UUID.fromString(run);
            byte[] result = ResultJson.write(calculate(
                    content.study(get(Runs.class).studyWhileRunning(id).orElseThrow())));
            ContentHash stored = get(Jdbi.class).inTransaction(transaction -> content.put(transaction, result));
            get(Dispatcher.class).apply(new RunUpdate.Completed(id, stored));
        }
    }

    private static Result calculate(ContentStore.PlannedStudy planned) {
        ScenarioEngine scenario = new ScenarioEngine(planned.study());
        LiabilityEngine liability = new LiabilityEngine(planned.study(), new SchemeCompiler());
        FundEngine fund = new FundEngine(planned.study());
        RiskEngine risk = new RiskEngine(planned.study());
        IntStream.range(0, planned.plan().size())
                .mapToObj(planned.plan()::batch)
                .map(scenario::generate)
                .map(liability::project)
                .forEach(cashFlows -> risk.merge(fund.project(cashFlows).outcomes()));
        return risk.result();
    }
}
