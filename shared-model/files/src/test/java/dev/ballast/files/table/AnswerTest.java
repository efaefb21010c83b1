package dev.ballast.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AnswerTest {
    private static final Answer IGNORE_C = Answer.ignoring(List.of("c"), "");

    @Test
    void aRoleJoinsThoseThatTheStudyGives() {
        assertThat(table(false).written(Answer.columns(Map.of("qx", "c"), "")))
                .startsWith("columns: { age: a, qx: c }");
    }

    @Test
    void aColumnThatTakesANewRoleLosesItsOld() {
        assertThat(table(false).written(Answer.columns(Map.of("year", "a"), "")))
                .startsWith("columns: { year: a }");
    }

    @Test
    void aDerivedTableRemembersWhatTheStudyIgnores() {
        Table table = table(false);

        assertThat(table.derived(List.of("x", "y", "z"), table.rows()).written(IGNORE_C))
                .startsWith("ignore: [b, c]");
    }

    @Test
    void anOptionIsSimplyAdded() {
        assertThat(table(true).written(IGNORE_C)).isEqualTo("--ignore c");
    }

    private static Table table(boolean onCommandLine) {
        TableOptions options = new TableOptions(
                Optional.empty(), Optional.empty(), Optional.empty(), Map.of("age", "a"), List.of("b"), onCommandLine);
        return Tables.read("table.csv", "a,b,c\n1,2,3\n".getBytes(UTF_8), options)
                .get(0);
    }
}
