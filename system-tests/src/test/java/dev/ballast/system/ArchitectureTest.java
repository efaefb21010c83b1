package dev.ballast.system;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.search.Evolution;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ArchitectureTest {
    private static final Set<String> SERVICES = Set.of("scenario", "liability", "fund", "risk", "gateway");
    private static final String DOMAIN = "dev.ballast.domain..";
    private static final List<String> JAVA = List.of("", "java..", "org.jspecify..");
    private static final List<String> NUMERICAL = List.of(
            "org.hipparchus..", "org.apache.commons.math3..", "org.apache.commons.rng..", "com.datadoghq.sketch..");
    private static final List<String> CALCULATIONS = Stream.of(
                    "accounting", "calibration", "marketrisk", "options", "search", "workforce")
            .map(ArchitectureTest::under)
            .toList();
    private static final List<String> ENGINES = Stream.of("scenario", "liability", "fund", "risk")
            .map(service -> under(service + ".engine"))
            .toList();
    private static final JavaClasses BALLAST = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("dev.ballast");

    /** Its one library holds the histograms that batches carry. */
    @Test
    void theDomainUsesNoOtherModuleAndNoSolver() {
        usesOnly(DOMAIN, List.of("com.datadoghq.sketch.."));
    }

    /** Rolling a valuation forward fits each day's curve, so market risk also uses calibration. */
    @ParameterizedTest
    @FieldSource("CALCULATIONS")
    void eachCalculationUsesOnlyTheDomainAndNumericalLibraries(String own) {
        usesOnly(own, joined(NUMERICAL, own.equals(under("marketrisk")) ? List.of(under("calibration")) : List.of()));
    }

    @ParameterizedTest
    @FieldSource("ENGINES")
    void eachEngineUsesOnlyTheDomainCalculationsAndNumericalLibraries(String own) {
        usesOnly(own, joined(CALCULATIONS, NUMERICAL));
    }

    @Test
    void theReadersOfFilesSolveNothing() {
        noClasses()
                .that()
                .resideInAPackage(under("files"))
                .should()
                .dependOnClassesThat(in(joined(CALCULATIONS, NUMERICAL)).or(resideInAPackage(under("solvers"))))
                .check(BALLAST);
    }

    @Test
    void commonsMathServesOnlyTheEvolution() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Evolution.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.commons.math3..")
                .check(BALLAST);
    }

    /** Whatever is stored or sent may need the rows. Nothing that calculates or tells a result does. */
    @Test
    void namedRowsExistOnlyOnExport() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        under("stored"), under("events"), under("report.export"), under("standalone.cli"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(under("stored.figures"))
                .check(BALLAST);
    }

    /** Everything else asks the scheme for its fund model. */
    @Test
    void onlyTheSchemeCompilerAsksWhetherASchemeIsAnAccount() {
        assertThat(BALLAST.get(SavingsAccount.class).getInstanceofChecksWithTypeOfSelf().stream()
                        .map(check -> check.getOwner().getOwner().getSimpleName()))
                .containsOnly("SchemeCompiler");
    }

    /** The classes that protobuf generates are named by the contract. */
    @Test
    void noTwoClassesShareAName() {
        Map<String, List<String>> byName = BALLAST.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(type -> !type.getSimpleName().equals("package-info")
                        && !type.getPackageName().equals("dev.ballast.events.v1"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));

        assertThat(byName.values())
                .isNotEmpty()
                .filteredOn(names -> names.size() > 1)
                .isEmpty();
    }

    @Test
    void calculationsAndEnginesTouchNoClockFileNetworkOrDatabase() {
        noClasses()
                .that(in(joined(CALCULATIONS, ENGINES)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.sql..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Clock.class, Instant.class, Random.class)
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .check(BALLAST);
    }

    @Test
    void servicesKnowNothingOfEachOther() {
        SlicesRuleDefinition.slices()
                .matching("dev.ballast.(*)..")
                .that(describe("are services", slice -> SERVICES.contains(slice.getNamePart(1))))
                .should()
                .notDependOnEachOther()
                .check(BALLAST);
    }

    @Test
    void packagesAreNamedForTheirSubject() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..utils..", "..impl..")
                .check(BALLAST);
    }

    private static void usesOnly(String own, List<String> others) {
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat(in(joined(JAVA, others)).or(in(List.of(own, DOMAIN))))
                .check(BALLAST);
    }

    private static String under(String name) {
        return "dev.ballast." + name + "..";
    }

    private static DescribedPredicate<JavaClass> in(List<String> packages) {
        return resideInAnyPackage(packages.toArray(String[]::new));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
