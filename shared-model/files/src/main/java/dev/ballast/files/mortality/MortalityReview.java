package dev.ballast.files.mortality;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.members.Sex;
import dev.ballast.domain.mortality.Cohort;
import dev.ballast.domain.mortality.Improvement;
import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.mortality.Survival;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** States each mortality table as it is finally used, and warns of one that no real lives could have. */
public final class MortalityReview {
    private static final int USUAL_AGE = 65;

    /** National tables that stop at 100 leave fewer than this alive. */
    private static final double MOST_ALIVE_AT_THE_END = 0.1;

    /** The share of lives that may die on a rate borrowed from an older age before it matters. */
    private static final double MOST_DEATHS_BEFORE_THE_START = 0.01;

    /** Years at 65, a little beyond the oldest national tables and the latest generations of annuitants. */
    private static final double SHORTEST = 7, SHORTEST_IMPAIRED = 3, LONGEST = 35;

    private static final Pattern ADJUSTMENT_WANTED =
            Pattern.compile("(?i)\\b(should|must|to) be (multiplied|scaled|loaded|rated|set (back|forward))");

    /** A multiple of a neighbouring age's rate that even ungraduated tables stay within. */
    private static final double OUT_OF_LINE = 4;

    /**
     * Where a table came from.
     *
     * @param name with its adjustments
     * @param sex the one that its file says it is for
     */
    public record Origin(String name, Place place, Optional<Sex> sex) {}

    private final Notes notes;
    private final IdentityHashMap<Mortality, Origin> origins = new IdentityHashMap<>();

    public MortalityReview(Notes notes) {
        this.notes = notes;
    }

    public Notes notes() {
        return notes;
    }

    public void remember(Mortality mortality, Origin origin) {
        origins.put(mortality, origin);
    }

    /** States it and checks it. Lives are followed from the calendar year given. */
    public void review(TableUse use, int year) {
        state(use, year);
        check(use, year);
    }

    void state(TableUse use, int year) {
        notes.state(use.label() + ": " + originOf(use.mortality()).name() + ". Last age " + lastAge(use.mortality())
                + ". " + expectancyIn(use.mortality(), year));
    }

    /** A sentence. It is at 65, or at the first age of a table that starts later. */
    public static String expectancyIn(Mortality mortality, int year) {
        return String.format(
                Locale.ROOT,
                "Life expectancy at %d%s is %.1f years.",
                ageMeasured(mortality),
                mortality.improvement().equals(Improvement.NONE) ? "" : " in " + year,
                expectancy(mortality, year));
    }

    public void check(TableUse use, int year) {
        Mortality mortality = use.mortality();
        use.youngest().ifPresent(age -> checkStart(mortality, age, use.until().orElse(Integer.MAX_VALUE), year));
        double[] alive = survival(mortality, year);
        boolean cutShort = alive[alive.length - 1] > MOST_ALIVE_AT_THE_END;
        int closes = ageMeasured(mortality) + alive.length - 1;
        if (use.until().isPresent() ? lastAge(mortality) + 1 < use.until().getAsInt() : cutShort) {
            warn(
                    "table_cut_short",
                    mortality,
                    "ends at " + lastAge(mortality)
                            + (use.until().isPresent() || lastAge(mortality) < USUAL_AGE
                                    ? ", and everyone who is on it a year later is taken to die."
                                    : String.format(
                                            Locale.ROOT,
                                            ". Of lives aged %d, %.0f%% reach %d, and all of them are taken to die in that year.",
                                            ageMeasured(mortality),
                                            100 * alive[alive.length - 1],
                                            closes)),
                    "Their later years are missing from the value. Use a table that runs to the end of life, or add one with continued_by.");
        }
        double expectancy = expectancy(mortality, year);
        boolean tooShort = !cutShort
                && ageMeasured(mortality) == USUAL_AGE
                && expectancy < (use.impaired() ? SHORTEST_IMPAIRED : SHORTEST);
        if (tooShort || expectancy > LONGEST) {
            warn(
                    "unusual_life_expectancy",
                    mortality,
                    String.format(
                            Locale.ROOT,
                            "gives a life expectancy at %d of %.1f years, which no real population has.",
                            ageMeasured(mortality),
                            expectancy),
                    "Check its unit, its kind of rate and its adjustments.");
        }
        checkRegular(mortality);
        checkScaleStart(mortality);
        if (worsensEveryYear(mortality.improvement(), year)) {
            warn(
                    "mortality_worsens",
                    mortality,
                    "gets heavier every year.",
                    "Check the sign of its improvement: a fall in mortality is positive, unless sign says otherwise.");
        }
    }

    /** For a table that the study neither scales nor rates. */
    public void checkUnadjusted(Mortality mortality, List<String> remarks) {
        remarks.stream()
                .filter(ADJUSTMENT_WANTED.asPredicate())
                .findFirst()
                .ifPresent(remark -> warn(
                        "mortality_notes",
                        mortality,
                        "is used as it stands, but its file says " + Wording.quote(remark) + ".",
                        "Set scale or age_rating, or set scale to 100% if the rates are adjusted already."));
    }

    /** One sex's table may serve for both, but each having the other's is a slip. */
    void checkSexes(Mortality men, Mortality women) {
        if (originOf(men).sex().equals(Optional.of(Sex.FEMALE))
                && originOf(women).sex().equals(Optional.of(Sex.MALE))) {
            warn(
                    "sexes_swapped",
                    men,
                    "is for women and is used for men, while women have a table for men.",
                    "Exchange the two.");
        }
    }

    Origin originOf(Mortality mortality) {
        return requireNonNull(origins.get(mortality));
    }

    private void checkStart(Mortality mortality, int youngest, int until, int year) {
        int first = firstAge(mortality);
        Cohort cohort = mortality.bornIn(year - youngest);
        if (youngest < first
                && !cohort.covers(youngest)
                && 1 - Survival.at(cohort.survivalFrom(youngest), Math.min(first, until) - youngest)
                        > MOST_DEATHS_BEFORE_THE_START) {
            warn(
                    "table_starts_late",
                    mortality,
                    "starts at " + first + ", and its first rate is used for younger lives too.",
                    "Start with a table for younger ages and add this one with continued_by, or give mortality_before_retirement.");
        }
    }

    /** A slipped decimal point or a lost figure leaves one rate far from both of its neighbours. */
    private void checkRegular(Mortality mortality) {
        LifeTable table = mortality.table();
        IntStream.range(Math.max(50, table.firstAge() + 1), Math.min(95, table.lastAge()))
                .filter(age -> table.at(age) > OUT_OF_LINE * Math.max(table.at(age - 1), table.at(age + 1))
                        || OUT_OF_LINE * table.at(age) < Math.min(table.at(age - 1), table.at(age + 1)))
                .findFirst()
                .ifPresent(age -> warn(
                        "irregular_mortality",
                        mortality,
                        "has a rate at age " + age + " that is far from those on both sides of it.",
                        "Check that row against its source."));
    }

    private void checkScaleStart(Mortality mortality) {
        Improvement scale = mortality.improvement();
        if (scale.firstYear() > scale.baseYear() + 1) {
            warn(
                    "scale_starts_late",
                    mortality,
                    "has no improvement rates before " + scale.firstYear() + ", so that year's are used from "
                            + (scale.baseYear() + 1) + ".",
                    "Check base_year, or give a scale that goes back to it.");
        }
    }

    private void warn(String code, Mortality mortality, String fault, String remedy) {
        Origin origin = originOf(mortality);
        notes.warn(code, origin.place(), "The mortality table (" + origin.name() + ") " + fault, remedy);
    }

    /** Along the life of someone aged 65, to 90. */
    private static boolean worsensEveryYear(Improvement improvement, int year) {
        return IntStream.range(0, 25)
                .allMatch(on -> improvement.factor(USUAL_AGE + on, year + on + 1)
                        > improvement.factor(USUAL_AGE + on, year + on));
    }

    /** The complete expectation, with deaths in mid-year: the sum of the chances of being alive on each birthday, less a half. */
    private static double expectancy(Mortality mortality, int year) {
        return Arrays.stream(survival(mortality, year)).sum() - 0.5;
    }

    private static double[] survival(Mortality mortality, int year) {
        return mortality.bornIn(year - ageMeasured(mortality)).survivalFrom(ageMeasured(mortality));
    }

    private static int ageMeasured(Mortality mortality) {
        int first = firstAge(mortality);
        // A few years on the first rate change little, and keep the figure comparable.
        return first > USUAL_AGE + 5 ? first : USUAL_AGE;
    }

    private static int firstAge(Mortality mortality) {
        return mortality.table().firstAge() - mortality.ageRating();
    }

    private static int lastAge(Mortality mortality) {
        return Math.min(LifeTable.OLDEST, mortality.table().lastAge() - mortality.ageRating());
    }
}
