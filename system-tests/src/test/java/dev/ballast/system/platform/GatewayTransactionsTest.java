package dev.ballast.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMethodReference;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the gateway's calls from every place that has a transaction open, so that no lock is held through a calculation. */
class GatewayTransactionsTest {
    private static final JavaClasses GATEWAY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.ballast.gateway");

    private static final Pattern CALCULATION = Pattern.compile(
            "dev\\.ballast\\.((marketrisk|accounting|options|workforce|calibration|search|solvers)\\.|rounds\\.Rounds\\.next\\().*");

    @Test
    void nothingIsCalculatedInsideATransaction() {
        List<JavaCodeUnitAccess<?>> inside = GATEWAY.stream()
                .flatMap(type -> type.getCodeUnits().stream())
                .flatMap(GatewayTransactionsTest::callsInsideATransaction)
                .toList();

        assertThat(inside).isNotEmpty();
        assertThat(calculationsReachedBy(inside)).isEmpty();
    }

    /** So the search is known to see through classes, lambdas and method references. */
    @ParameterizedTest
    @CsvSource({"watches.Watcher, Succession.value(", "runs.RoundScheduler, Rounds.next("})
    void theSameSearchFindsTheCalculationsWhereTheyAre(String type, String calculation) {
        JavaCodeUnit catchUp = GATEWAY.get("dev.ballast.gateway." + type).getMethod("catchUp");

        assertThat(calculationsReachedBy(calls(catchUp).toList())).anyMatch(found -> found.contains(calculation));
    }

    /** All the calls of what is handed a transaction, and those in the lambdas of what opens one or has one opened. */
    private static Stream<JavaCodeUnitAccess<?>> callsInsideATransaction(JavaCodeUnit code) {
        if (Stream.concat(
                        code.getRawParameterTypes().stream(),
                        code.getOwner().getFields().stream().map(JavaField::getRawType))
                .anyMatch(type -> type.isEquivalentTo(Handle.class))) {
            return calls(code);
        }
        return calls(code).anyMatch(GatewayTransactionsTest::lendsATransaction)
                ? calls(code).filter(call -> call.isDeclaredInLambda() || call instanceof JavaMethodReference)
                : Stream.empty();
    }

    private static boolean lendsATransaction(JavaCodeUnitAccess<?> call) {
        return List.of("inTransaction", "useTransaction").contains(call.getName())
                || call.getTarget().resolveMember().stream()
                        .flatMap(target -> target.getParameterTypes().stream())
                        .anyMatch(type -> type.getName().contains("<" + Handle.class.getName()));
    }

    private static List<String> calculationsReachedBy(List<JavaCodeUnitAccess<?>> start) {
        Set<JavaCodeUnit> visited = new HashSet<>();
        Deque<JavaCodeUnitAccess<?>> waiting = new ArrayDeque<>(start);
        List<String> found = new ArrayList<>();
        while (!waiting.isEmpty()) {
            JavaCodeUnitAccess<?> call = waiting.remove();
            if (CALCULATION.matcher(call.getTarget().getFullName()).matches()) {
                found.add(call.getDescription());
            } else if (GATEWAY.contain(call.getTargetOwner().getName())) {
                call.getTarget()
                        .resolveMember()
                        .filter(visited::add)
                        .ifPresent(next -> calls(next).forEach(waiting::add));
            }
        }
        return found;
    }

    private static Stream<JavaCodeUnitAccess<?>> calls(JavaCodeUnit code) {
        return Stream.concat(code.getCallsFromSelf().stream(), code.getCodeUnitReferencesFromSelf().stream());
    }
}
