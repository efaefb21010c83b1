package dev.ballast.standalone.cli;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.mortality.Annuity;
import dev.ballast.domain.mortality.Cohort;
import dev.ballast.domain.mortality.Frequency;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.mortality.Survival;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.mortality.MortalityReview;
import dev.ballast.files.mortality.TableUse;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.yaml.Node;
import dev.ballast.standalone.CommandFailedException;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ballast annuity}. */
@Command(
        name = "annuity",
        sortOptions = false,
        description = "Prints the value of a pension of 1 a year: annual and in advance, unless options say otherwise.",
        footer = "Any FILE may be a study's keys in braces: '{ file: rates.csv, kind: mx }'.")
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

    @Option(names = "--name-before", paramLabel = "WORDS", description = "As --name, for that table.")
    private @Nullable String nameBefore;

    @Mixin
    private final Strictness strictness = new Strictness();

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

    /** The tables of the member once the pension starts, of the member until then, and of any spouse. */
    private record Lives(Mortality retired, Mortality waiting, Optional<Mortality> spouse) {}

    @Override
    void execute() {
        double exactAge = read("--age", age, NumberShapes.between(0, LifeTable.OLDEST));
        Annuity annuity = new Annuity(
                read("--rate", rate, NumberShapes.RATE), read("--increase", increase, NumberShapes.RATE), payment);
        int below = (int) exactAge;
        MortalityReview review = new MortalityReview(new Notes());
        Lives lives = lives(below, review);
        double value = valueAt(below, annuity, lives);
        if (exactAge > below) {
            value += (exactAge - below) * (valueAt(below + 1, annuity, lives) - value);
        }
        strictness.report(review.notes(), err());
        out().printf(Locale.ROOT, "%.6f%n", value);
    }

    private Lives lives(int now, MortalityReview review) {
        int start = start(now), year = mortality.year();
        Mortality retired = mortality.adjusted(table, review), waiting = retired;
        review.review(TableUse.forLife("Mortality", retired, start), year);
        if (start > now && (tableBefore != null || nameBefore != null)) {
            waiting = mortality.beforeRetirement(requireNonNullElse(tableBefore, table), nameBefore, review);
            review.review(
                    new TableUse(
                            "Mortality before retirement", waiting, OptionalInt.of(now), OptionalInt.of(start), false),
                    year);
        }
        if (spouse == null) {
            return new Lives(retired, waiting, Optional.empty());
        }
        Mortality widowed = MortalityOptions.ofSpouse(spouse.table, spouse.name, review);
        review.review(
                TableUse.forLife("The spouse's mortality", widowed, read("--spouse-age", spouse.age, NumberShapes.AGE)),
                year);
        return new Lives(retired, waiting, Optional.of(widowed));
    }

    private int start(int now) {
        return Math.max(now, read("--from-age", fromAge, NumberShapes.AGE));
    }

    private double valueAt(int now, Annuity annuity, Lives lives) {
        int start = start(now), born = mortality.year() - now;
        double[] alive = survival(lives.retired().bornIn(born), start);
        double value = annuity.value(alive);
        if (spouse != null) {
            int spouseAge = read("--spouse-age", spouse.age, NumberShapes.AGE);
            double[] spouseAlive = survival(lives.spouse().orElseThrow().bornIn(born + start - spouseAge), spouseAge);
            value += read("--spouse-share", spouse.share, NumberShapes.SHARE)
                    * annuity.value(Survival.widowed(alive, spouseAlive));
        }
        if (start == now) {
            return value;
        }
        double[] waiting = survival(lives.waiting().bornIn(born), now);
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
