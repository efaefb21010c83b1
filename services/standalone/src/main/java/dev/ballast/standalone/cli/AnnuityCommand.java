package dev.ballast.standalone.cli;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.mortality.Annuity;
import dev.ballast.domain.mortality.Cohort;
import dev.ballast.domain.mortality.Frequency;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.domain.mortality.Survival;
import dev.ballast.files.Place;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.yaml.Node;
import dev.ballast.standalone.CommandFailedException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ballast annuity}. */
@Command(
        name = "annuity",
        sortOptions = false,
        description = "Prints the value of a pension of 1 a year: annual and in advance, unless options say otherwise.")
final class AnnuityCommand extends Subcommand {
    @Option(
            names = "--table",
            required = true,
            paramLabel = "FILE",
            description = "A life table, or \"makeham\" for the built-in one.")
    private String table = "";

    @Option(
            names = "--age",
            required = true,
            paramLabel = "N",
            description = "The age now. Between whole ages the values are interpolated.")
    private String age = "";

    @Option(
            names = "--rate",
            required = true,
            paramLabel = "R",
            description = "The yearly rate of interest, such as 0.04 or 4%%.")
    private String rate = "";

    @Option(
            names = "--payment",
            paramLabel = "HOW",
            description = "annual, monthly, annual_in_arrears or monthly_in_arrears.")
    private Frequency payment = Frequency.ANNUAL;

    @Option(names = "--increase", paramLabel = "R", description = "The yearly increase in payment.")
    private String increase = "0";

    @Option(names = "--from-age", paramLabel = "N", description = "Defers the pension to this age.")
    private String fromAge = "0";

    @Option(
            names = "--table-before",
            paramLabel = "FILE",
            description = "Another life table, for the years until then.")
    private @Nullable String tableBefore;

    @Mixin
    private final MortalityOptions mortality = new MortalityOptions();

    @ArgGroup(exclusive = false)
    private @Nullable Spouse spouse;

    static final class Spouse {
        @Option(
                names = "--spouse-share",
                required = true,
                paramLabel = "X",
                description = "The share that goes on to a spouse, on death after the pension starts.")
        private String share = "";

        @Option(
                names = "--spouse-age",
                required = true,
                paramLabel = "N",
                description = "The spouse's age when it starts.")
        private String age = "";

        @Option(
                names = "--spouse-table",
                required = true,
                paramLabel = "FILE",
                description = "The spouse's life table, which is not adjusted.")
        private String table = "";

        @Option(names = "--spouse-name", paramLabel = "WORDS", description = "As --name, for that table.")
        private @Nullable String name;
    }

    @Override
    void execute() {
        double exactAge = read("--age", age, NumberShapes.between(0, LifeTable.OLDEST));
        Annuity annuity = new Annuity(
                read("--rate", rate, NumberShapes.RATE), read("--increase", increase, NumberShapes.RATE), payment);
        int below = (int) exactAge;
        double value = valueAt(below, annuity);
        if (exactAge > below) {
            value += (exactAge - below) * (valueAt(below + 1, annuity) - value);
        }
        out().printf(Locale.ROOT, "%.6f%n", value);
    }

    private double valueAt(int now, Annuity annuity) {
        int start = Math.max(now, read("--from-age", fromAge, NumberShapes.AGE));
        double[] alive = survival(mortality.cohort(table, now), start);
        double value = annuity.value(alive);
        if (spouse != null) {
            double[] spouseAlive = survival(
                    MortalityOptions.unadjusted(spouse.table, spouse.name),
                    read("--spouse-age", spouse.age, NumberShapes.AGE));
            value += read("--spouse-share", spouse.share, NumberShapes.SHARE)
                    * annuity.value(Survival.widowed(alive, spouseAlive));
        }
        if (start == now) {
            return value;
        }
        double[] waiting = survival(mortality.cohort(requireNonNullElse(tableBefore, table), now), now);
        return value * Survival.at(waiting, start - now) * Math.pow(1 + annuity.interest(), now - start);
    }

    private static double[] survival(Cohort cohort, int from) {
        if (!cohort.covers(from)) {
            throw CommandFailedException.badInput(
                    "The table has no rate for age " + from + ". \"ballast inspect\" gives its ages.");
        }
        return cohort.survivalFrom(from);
    }

    private static <T> T read(String option, String text, Shape<T> shape) {
        return shape.read(new Node.Scalar(Place.of(option), text));
    }
}
