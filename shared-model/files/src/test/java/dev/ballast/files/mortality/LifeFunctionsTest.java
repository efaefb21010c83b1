package dev.ballast.files.mortality;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.files.Notes;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One Gompertz table from age 50, written out as its several functions. */
class LifeFunctionsTest {
    private static final int FIRST = 50, LAST = 110;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Age,Lx,Dx                                | l d
            Age,Lx,Ex                                | l e
            Age,Lx,Tx                                | l T
            Age,Lx,mx                                | l m
            Age,Lx,mx                                | L m
            Survivors/Age,Lx                         | l
            Age,Lx                                   | few
            Rates per 1000/Age,Rate                 | q1000
            Age,Quotient de mortalité pour 100 000   | q100000
            """)
    void theTableIsToldByItsOwnFigures(String heading, String functions) {
        assertThat(read(written(heading, functions), SelectAges.UNUSED).at(70)).isCloseTo(chance(70), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Age,Lx,dx                        | L d   | the other columns show
            Age,Lx,Tx                        | L T   | the other columns show
            Age,Lx,ex                        | L e   | nothing in the table shows
            Age,Lx                           | l     | nothing in the table shows
            Age,px                           | S     | columns: { lx: px }
            Age,Probability of death         | F     | from the first age
            Age,Odds                         | odds  | no life table
            Survivors per 100000/Age,qx      | q1000 | unit
            Age,Monthly qx                   | q     | part of a year
            Age next birthday,qx             | q     | age rating
            """)
    void whatOnlyLooksLikeTheTableIsRefused(String heading, String functions, String cause) {
        assertThatThrownBy(() -> read(written(heading, functions), SelectAges.UNUSED))
                .hasMessageContaining(cause);
    }

    /** A life selected at 60 has chances of 0.1 and 0.2, and then the ultimate 0.25. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,l[x],l[x]+1,lx+2,x+2/60,1000,900,720,62/61,800,700,540,63/62,600,500,270,64
            x,l[x],l[x-1]+1,lx/60,1000,,/61,800,900,/62,600,700,720/63,,500,540/64,,,270
            """)
    void selectSurvivorsFollowALife(String lines) {
        LifeTable table = read(lines, SelectAges.DETECTED);

        assertThat(table.select().get(0).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(new double[] {0.1, 0.2}, within(1e-15));
        assertThat(table.at(62)).isEqualTo(0.25);
    }

    @Test
    void aTableWithItsAgesAcrossTheTopMayHaveARowForEachFunction() {
        String lines = Stream.of("Age", "lx", "dx")
                .map(name -> name
                        + IntStream.rangeClosed(FIRST, LAST)
                                .mapToObj(age -> "," + (name.equals("Age") ? age : cell(name.substring(0, 1), age)))
                                .collect(joining()))
                .collect(joining("/"));

        assertThat(read(lines, SelectAges.UNUSED).at(70)).isCloseTo(chance(70), within(1e-7));
    }

    private static String written(String heading, String functions) {
        return heading
                + IntStream.rangeClosed(FIRST, LAST)
                        .mapToObj(age -> "/" + age
                                + Stream.of(functions.split(" "))
                                        .map(function -> "," + cell(function, age))
                                        .collect(joining()))
                        .collect(joining());
    }

    private static String cell(String function, int age) {
        double value = switch (function) {
            case "l" -> alive(age);
            case "few" -> alive(age) / 3;
            case "L" -> yearsLived(age);
            case "d" -> alive(age) - alive(age + 1);
            case "T" -> yearsAhead(age);
            case "e" -> yearsAhead(age) / alive(age);
            case "m" -> -Math.log1p(-chance(age));
            case "q" -> chance(age);
            case "q1000" -> 1000 * chance(age);
            case "q100000" -> 100_000 * chance(age);
            case "S" -> alive(age) / alive(FIRST);
            case "F" -> 1 - alive(age) / alive(FIRST);
            case "odds" -> 5 / chance(age);
            default -> throw new IllegalArgumentException(function);
        };
        return String.format(Locale.ROOT, "%.8f", value);
    }

    private static double alive(int age) {
        return 100_000 * Math.exp(-0.0002 * Math.expm1(0.1 * age));
    }

    private static double chance(int age) {
        return 1 - alive(age + 1) / alive(age);
    }

    private static double yearsLived(int age) {
        return (alive(age) + alive(age + 1)) / 2;
    }

    private static double yearsAhead(int age) {
        return IntStream.rangeClosed(age, LAST)
                .mapToDouble(LifeFunctionsTest::yearsLived)
                .sum();
    }

    private static LifeTable read(String lines, SelectAges select) {
        RateReading said = RateReading.of("", select);
        byte[] bytes = lines.replace('/', '\n').getBytes(UTF_8);
        return new LifeTableChoice("table", Tables.read("table", bytes, TableOptions.NONE), said, Optional.empty())
                .one(new Notes())
                .read(said);
    }
}
