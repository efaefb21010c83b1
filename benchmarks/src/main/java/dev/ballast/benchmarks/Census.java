package dev.ballast.benchmarks;

import dev.ballast.domain.members.Status;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Made-up members for the UK example. */
final class Census {
    static final LocalDate VALUATION = LocalDate.of(2026, 3, 31);

    private Census() {}

    /** Equal numbers of actives, deferreds and pensioners, with every age and length of service. */
    static Path write(Path folder, int members) throws IOException {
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
