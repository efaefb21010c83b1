package dev.ballast.standalone.cli;

import static java.util.stream.Collectors.toSet;

import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.study.Study;
import dev.ballast.files.scenarios.ScenarioCsv;
import dev.ballast.scenario.engine.ScenarioEngine;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ballast scenarios}. */
@Command(
        name = "scenarios",
        description = "Prints a study's scenarios as a long table, which another study can import.")
final class ScenariosCommand extends Subcommand {
    @Mixin
    private final StudyArguments arguments = new StudyArguments();

    @Override
    void execute() throws IOException {
        Study study = arguments.load().study();
        ScenarioEngine engine = new ScenarioEngine(
                study,
                study.model().economy().provides().stream()
                        .filter(series -> series.kind() != Series.Kind.MONTHLY)
                        .collect(toSet()));
        BatchPlan plan = BatchPlan.of(study);
        out().print(String.join(",", ScenarioCsv.HEADER) + "\n");
        for (int index = 0; index < plan.size() && !out().checkError(); index++) {
            if (plan.batch(index).firstStrategy() == 0 && plan.batch(index).variation() == 0) {
                ScenarioCsv.write(engine.generate(plan.batch(index)), out());
            }
        }
    }
}
