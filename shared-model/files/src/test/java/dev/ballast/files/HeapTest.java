package dev.ballast.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.files.study.StudyReader;
import dev.ballast.solvers.StandardSolvers;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeapTest {
    private static final long MEBIBYTE = 1 << 20;

    @Test
    void aRefusalCountsWhatIsInUseAndAsksForTwiceTheNeed() {
        Heap heap = new Heap(512 * MEBIBYTE, () -> 100 * MEBIBYTE);

        assertThatCode(() -> heap.requireRoom(412 * MEBIBYTE)).doesNotThrowAnyException();
        assertThatThrownBy(() -> heap.requireRoom(1000 * MEBIBYTE))
                .hasMessageContainingAll("1,100 MiB", "Java can use 512 MiB", "BALLAST_JAVA_OPTS=-Xmx3g");
    }

    @Test
    void garbageIsNoCauseForARefusal() {
        Iterator<Long> beforeAndAfterCollecting = List.of(900L, 100L).iterator();

        assertThatCode(() -> new Heap(1000, beforeAndAfterCollecting::next).requireRoom(500))
                .doesNotThrowAnyException();
    }

    @Test
    void aHeapThatCollectionLeavesNearlyFullIsExhausted() {
        Heap heap = new Heap(1000, () -> 0);

        assertThatCode(() -> heap.requireNotFull(() -> 900)).doesNotThrowAnyException();
        assertThatThrownBy(() -> heap.requireNotFull(() -> 980)).isInstanceOf(OutOfMemoryError.class);
    }

    @Test
    void aHeapThatEarlierWorkFilledIsCollectedAgain() {
        Iterator<Long> thenAndNow = List.of(980L, 100L).iterator();

        assertThatCode(() -> new Heap(1000, () -> 0).requireNotFull(thenAndNow::next))
                .doesNotThrowAnyException();
    }

    @Test
    void runningOutWhileReadingAStudyIsARefusal() {
        byte[] study = """
                version: 1
                name: Large
                simulation: { scenarios: 2, years: 1 }
                economy: { model: wilkie }
                scheme: { kind: cash_flows, payments: { file: payments.csv }, discount: 3% }
                fund: { opening_assets: 1, investment: { rule: constant_mix, weights: { cash: 1 } } }
                """.getBytes(UTF_8);
        FileSource exhausting = name -> {
            throw new OutOfMemoryError();
        };

        assertThatThrownBy(
                        () -> new StudyReader(new StandardSolvers()).read("study.yaml", study, exhausting, List.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("study.yaml", "needs more memory", "BALLAST_JAVA_OPTS=-Xmx");
    }
}
