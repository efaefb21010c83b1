package dev.ballast.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.search.Space;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AllowedPointsTest {

    private static final BigDecimal STEP = new BigDecimal("0.05");
    private static final Space SPACE = new Space(
            Stream.of("a", "b", "c", "d")
                    .map(name -> new Space.Variable(name, BigDecimal.ZERO, new BigDecimal("0.6"), STEP))
                    .toList(),
            List.of(
                    new Space.Sum(List.of(0, 1, 2, 3), 1, BigDecimal.ONE),
                    new Space.Sum(List.of(0, 1), 1, new BigDecimal("0.33")),
                    new Space.Sum(List.of(1, 2), -1, new BigDecimal("0.42"))));

    @Test
    void anyPositionGivesValuesOnTheirStepsAndWithinEveryLimit() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            Map<String, BigDecimal> values = new AllowedPoints(SPACE)
                    .near(random.doubles(4, -1, 2).toArray())
                    .orElseThrow()
                    .values();

            assertThat(values.values())
                    .allSatisfy(value -> assertThat(value).isBetween(BigDecimal.ZERO, new BigDecimal("0.6")))
                    .allMatch(value -> value.remainder(STEP).signum() == 0);
            assertThat(values.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isLessThanOrEqualTo(BigDecimal.ONE);
            assertThat(values.get("a").add(values.get("b"))).isLessThanOrEqualTo(new BigDecimal("0.33"));
            assertThat(values.get("b").add(values.get("c"))).isGreaterThanOrEqualTo(new BigDecimal("0.42"));
        }
    }

    @Test
    void aPositionThatIsAllowedStaysWhereItIs() {
        assertThat(new AllowedPoints(SPACE)
                        .near(new double[] {0, 0.5, 0.25, 0.75})
                        .orElseThrow()
                        .name())
                .isEqualTo("a=0 b=0.3 c=0.15 d=0.45");
    }
}
