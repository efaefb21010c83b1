package dev.ballast.system;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final Set<String> SERVICES = Set.of("scenario", "liability", "fund", "risk", "gateway");
    private static final JavaClasses BALLAST = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.ballast");

    @ParameterizedTest
    @ValueSource(strings = {"domain", "scenario.engine", "liability.engine", "fund.engine", "risk.engine"})
    void theDomainAndEachEngineUseOnlyTheDomainAndNumericalLibraries(String name) {
        String own = "dev.ballast." + name + "..";

        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        own,
                        "",
                        "dev.ballast.domain..",
                        "dev.ballast.accounting..",
                        "dev.ballast.marketrisk..",
                        "dev.ballast.options..",
                        "java..",
                        "org.jspecify..",
                        "org.apache.commons.rng..",
                        "org.hipparchus..",
                        "com.datadoghq.sketch..")
                .check(BALLAST);
    }

    @Test
    void enginesTouchNoClockFileNetworkOrDatabase() {
        noClasses()
                .that()
                .resideInAPackage("..engine..")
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
}
