package dev.ballast.benchmarks;

import dev.ballast.domain.members.Status;
import dev.ballast.domain.study.Study;
import dev.ballast.files.study.StudyReader;
import dev.ballast.liability.engine.LiabilityEngine;
import dev.ballast.liability.engine.SchemeCompiler;
import dev.ballast.standalone.Progress;
import dev.ballast.standalone.direct.DirectRun;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;

/** Times compiling and rerunning the UK example with more and more made-up members, and prints ratios of medians. */
public final class MemberRuns {
    private static final Path STUDY = Path.of("examples/uk-scheme/study.yaml");
    private static final LocalDate VALUATION = LocalDate.of(2026, 3, 31);
    private static final int WARM_UPS = 3;
    private static final int ROUNDS = 7;

    private MemberRuns() {}

    /** Takes an empty folder for the members' files. */
    public static void main(String... arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[0]);
        Path thousand = census(folder, 1_000),
                tenThousand = census(folder, 10_000),
                hundredThousand = census(folder, 100_000);
        compare(
                "Reading and compiling",
                "10,000 members",
                () -> new LiabilityEngine(read(tenThousand)),
                "100,000",
                () -> new LiabilityEngine(read(hundredThousand)));
        compare(
                "Rerunning 10,000 scenarios",
                "1,000 members",
                rerun(read(thousand)),
                "100,000",
                rerun(read(hundredThousand)));
        Stopwatch.report(
                "1,000,000 members with --direct in a 2 GB heap",
                "-Xmx2g",
                "run",
                STUDY.toString(),
                "--direct",
                "--set",
                members(census(folder, 1_000_000)));
    }

    private static Supplier<Object> rerun(Study study) {
        SchemeCompiler compiler = new SchemeCompiler();
        return () -> DirectRun.run(study, compiler, Runtime.getRuntime().availableProcessors(), Progress.UNSEEN);
    }

    private static void compare(
            String work, String smallName, Supplier<Object> small, String largeName, Supplier<Object> large) {
        double[] smalls = new double[ROUNDS], larges = new double[ROUNDS];
        for (int round = -WARM_UPS; round < ROUNDS; round++) {
            smalls[Math.max(0, round)] = Stopwatch.seconds(small);
            larges[Math.max(0, round)] = Stopwatch.seconds(large);
        }
        Arrays.sort(smalls);
        Arrays.sort(larges);
        System.out.printf(
                Locale.ROOT,
                "%s: %s %.2f s, %s %.2f s, %.2f times as long%n",
                work,
                smallName,
                smalls[ROUNDS / 2],
                largeName,
                larges[ROUNDS / 2],
                larges[ROUNDS / 2] / smalls[ROUNDS / 2]);
    }

    private static Study read(Path census) {
        return StudyReader.read(STUDY, List.of(members(census))).study();
    }

    private static String members(Path census) {
        return "scheme.members='" + census + "'";
    }

    /** Equal numbers of actives, deferreds and pensioners, with every age and length of service. */
    private static Path census(Path folder, int members) throws IOException {
        Random random = new Random(members);
        Path file = folder.resolve(members + ".csv");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("id,status,sex,date_of_birth,salary,service,pension_pre97,pension_post97,pension_care\n");
            for (int id = 0; id < members; id++) {
                Status status = List.of(Status.ACTIVE, Status.DEFERRED, Status.PENSIONER)
                        .get(id % 3);
                double age = status == Status.PENSIONER ? random.nextDouble(60, 98) : random.nextDouble(22, 65);
                String work = status == Status.ACTIVE
                        ? String.format(
                                Locale.ROOT, "%d,%.2f", random.nextInt(20_000, 90_000), random.nextDouble(age - 20))
                        : ",";
                out.write(String.format(
                        Locale.ROOT,
                        "M%d,%s,%s,%s,%s,%.2f,%.2f,%.2f\n",
                        id,
                        status.key(),
                        random.nextBoolean() ? "M" : "F",
                        VALUATION.minusDays((long) (365.25 * age)),
                        work,
                        random.nextDouble(4000),
                        random.nextDouble(6000),
                        random.nextDouble(3000)));
            }
        }
        return file;
    }
}
