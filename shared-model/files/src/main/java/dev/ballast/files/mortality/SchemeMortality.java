package dev.ballast.files.mortality;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.BySex;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.domain.scheme.MemberScheme;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts each table of a scheme's bases up for review, with the ages at which its members use it. */
public final class SchemeMortality {
    private record Table(String name, Mortality mortality) {}

    private final MemberScheme scheme;
    private final MortalityReview review;
    private final List<Life> lives;
    private final Set<Table> stated = new HashSet<>();

    private SchemeMortality(MemberScheme scheme, MortalityReview review) {
        this.scheme = scheme;
        this.review = review;
        lives = Stream.concat(scheme.members().stream(), scheme.entrants().stream())
                .filter(group -> group.count() > 0)
                .map(MemberGroup::life)
                .toList();
    }

    public static void review(MemberScheme scheme, MortalityReview review) {
        scheme.bases().forEach(new SchemeMortality(scheme, review)::review);
    }

    private void review(Basis basis) {
        Demographic.Tables tables = basis.demographic().mortality();
        String on = scheme.bases().size() == 1 ? "" : " on " + basis.name();
        review(tables.pensioners(), "Mortality" + on, sex -> pensionAges(sex).min(), sex -> OptionalInt.empty(), false);
        review(
                tables.beforeRetirement(),
                "Mortality before retirement" + on,
                sex -> yetToRetire(sex).mapToInt(Life::age).min(),
                sex -> OptionalInt.of(yetToRetire(sex)
                        .mapToInt(scheme.benefits()::retirementAgeOf)
                        .max()
                        .orElse(0)),
                false);
        review(
                tables.illHealth(),
                "Mortality in ill health" + on,
                sex -> OptionalInt.empty(),
                sex -> OptionalInt.empty(),
                true);
        review(
                tables.dependants(),
                "Dependants' mortality" + on,
                sex -> dependantAges(basis.demographic(), sex).min(),
                sex -> OptionalInt.empty(),
                false);
        review.checkSexes(tables.pensioners().male(), tables.pensioners().female());
    }

    /** A table is stated under its first use alone. */
    private void review(
            BySex<Mortality> tables,
            String label,
            Function<Sex, OptionalInt> youngest,
            Function<Sex, OptionalInt> until,
            boolean impaired) {
        boolean shared = table(tables.male()).equals(table(tables.female()));
        for (Sex sex : Sex.values()) {
            TableUse use = new TableUse(
                    label + (shared ? "" : sex == Sex.MALE ? ", for men" : ", for women"),
                    tables.of(sex),
                    youngest.apply(sex),
                    until.apply(sex),
                    impaired);
            if (stated.add(table(use.mortality()))) {
                review.state(use, scheme.firstYear());
            }
            review.check(use, scheme.firstYear());
        }
    }

    private Table table(Mortality mortality) {
        return new Table(review.originOf(mortality).name(), mortality);
    }

    private IntStream pensionAges(Sex sex) {
        return lives.stream()
                .filter(life -> life.sex() == sex && life.status() != Status.DEPENDANT)
                .mapToInt(life -> life.status() == Status.PENSIONER
                        ? life.age()
                        : Math.max(life.age(), scheme.benefits().retirementAgeOf(life)));
    }

    private Stream<Life> yetToRetire(Sex sex) {
        return lives.stream()
                .filter(life -> life.sex() == sex
                        && (life.status() == Status.ACTIVE || life.status() == Status.DEFERRED)
                        && life.age() < scheme.benefits().retirementAgeOf(life));
    }

    /** Adults in payment, and spouses from when the member's pension starts. */
    private IntStream dependantAges(Demographic demographic, Sex sex) {
        return IntStream.concat(
                lives.stream()
                        .filter(life -> life.sex() == sex
                                && life.status() == Status.DEPENDANT
                                && life.age() >= scheme.benefits().childrenUntil())
                        .mapToInt(Life::age),
                scheme.benefits().spousePension() > 0
                        ? pensionAges(sex.opposite()).map(age -> demographic.spouseAge(sex.opposite(), age))
                        : IntStream.empty());
    }
}
