package dev.ballast.system.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.domain.watch.DatedValuation;
import dev.ballast.domain.watch.Trigger;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GiltCrisisTest {
    private static GiltCrisis crisis;
    private static Watched watch;
    private static final NavigableMap<LocalDate, DatedValuation> HISTORY = new TreeMap<>();

    @BeforeAll
    static void replay(@TempDir Path folder) throws IOException {
        crisis = GiltCrisis.read();
        watch = Watched.of(crisis.study(folder));
        watch.history(crisis.year()).forEach(day -> HISTORY.put(day.date(), day));
    }

    @Test
    void eachMonthsLiabilityIsThatOfAPlainValuation() {
        assertThat(GiltCrisis.monthEnds())
                .allSatisfy(day -> assertThat(HISTORY.get(day).liability())
                        .isCloseTo(crisis.plainLiability(day), withinPercentage(0.25)));
    }

    @Test
    void headroomFallsAsYieldsRiseAndIsGoneOnTheWorstDay() {
        assertThat(Stream.of("2021-12-31", "2022-03-31", "2022-06-30", "2022-08-31", "2022-09-27")
                        .map(day -> HISTORY.get(LocalDate.parse(day)).collateralHeadroom()))
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(0.0);
    }

    @Test
    void theTriggerIsCrossedWhileThereIsStillAHedgeToSave() {
        Trigger trigger = watch.study().workflow().watch().triggers().get(0);

        DatedValuation first = HISTORY.values().stream()
                .filter(day -> trigger.breachedBy(day).isPresent())
                .findFirst()
                .orElseThrow();

        assertThat(first.date()).isAfter(LocalDate.of(2022, 3, 31)).isBefore(GiltCrisis.WORST_DAY);
        assertThat(first.pool().orElseThrow().hedgeInPlace()).isEqualTo(1);
    }

    @Test
    void theCutCostsTheSchemeTheRallyAfterTheWorstDay() {
        DatedValuation next = HISTORY.higherEntry(GiltCrisis.WORST_DAY).getValue();

        assertThat(next.movement().hedgeCut())
                .isCloseTo(
                        -0.9
                                * (next.liability()
                                        - HISTORY.get(GiltCrisis.WORST_DAY).liability()),
                        withinPercentage(3));
    }
}
