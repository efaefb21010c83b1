package dev.ballast.benchmarks;

import dev.ballast.domain.study.Study;
import dev.ballast.files.study.StudyReader;
import dev.ballast.liability.engine.LiabilityEngine;
import dev.ballast.liability.engine.SchemeCompiler;
import dev.ballast.solvers.StandardSolvers;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Times compiling and rerunning the UK example with more and more made-up members, and prints ratios of medians. */
public final class MemberRuns {
    private static final Path STUDY = Path.of("examples/uk-scheme/study.yaml");
    private static final int WARM_UPS = 3;

    private MemberRuns() {}

    /** Takes an empty folder for the members' files. */
    public static void main(String... arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[0]);
        Path thousand = Census.write(folder, 1_000),
                tenThousand = Census.write(folder, 10_000),
                hundredThousand = Census.write(folder, 100_000);
        compare(
                "Reading and compiling",
                "10,000",
                () -> new LiabilityEngine(read(tenThousand)),
                "100,000",
                () -> new LiabilityEngine(read(hundredThousand)));
        compare("Rerunning 10,000 scenarios", "1,000", rerun(read(thousand)), "100,000", rerun(read(hundredThousand)));
        Stopwatch.report(
                "1,000,000 members with --direct in a 2 GB heap",
                "-Xmx2g",
                "run",
                STUDY.toString(),
                "--direct",
                "--set",
                members(Census.write(folder, 1_000_000)));
    }

    private static Supplier<Object> rerun(Study study) {
        SchemeCompiler compiler = new SchemeCompiler();
        return () -> DirectRun.run(study, compiler, Runtime.getRuntime().availableProcessors(), Progress.UNSEEN);
    }

    private static void compare(
            String work, String smallName, Supplier<Object> small, String largeName, Supplier<Object> large) {
        double[] seconds = Race.medians(WARM_UPS, Race.timed(small), Race.timed(large));
        Race.printLonger(work + ", " + largeName + " members", seconds[1], smallName, seconds[0]);
    }

    private static Study read(Path census) {
        return new StudyReader(new StandardSolvers())
                .read(STUDY, List.of(members(census)))
                .study();
    }

    private static String members(Path census) {
        return "scheme.members='" + census + "'";
    }
}
