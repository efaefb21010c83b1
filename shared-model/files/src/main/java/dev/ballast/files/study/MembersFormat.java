package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.Demographic;
import dev.ballast.domain.members.Benefits;
import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Membership;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.files.Notes;
import dev.ballast.files.Wording;
import dev.ballast.files.members.Member;
import dev.ballast.files.members.MemberFile;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The scheme of {@code kind: members}. */
final class MembersFormat {
    private record Entrant(int age, double salary, double count, double femaleShare) {}

    private static final int MOST_ENTRANT_AGES = 20;

    private static final Key<List<Entrant>> ENTRANTS = Key.optional(
                    "entrants", entrant().list(), "Those who join at the start of every later year.")
            .orElse(List.of());
    private static final Key<Boolean> SALARIES = Key.optional(
                    "salaries",
                    Shapes.choice(Map.of("next_year", false, "last_year", true)),
                    "Which year's salaries the data holds.")
            .orElse(false);

    private final Optional<LocalDate> valuationDate;
    private final MemberFilesFormat memberFiles;
    private final Key<Benefits> benefits;
    private final Key<List<Basis>> bases;
    private final Consumer<Member> watcher;
    private final Optional<String> currency;
    private final Notes notes;

    /** The watcher is shown each member as they are read. */
    MembersFormat(YearlyFormats yearly, Optional<String> currency, Consumer<Member> watcher) {
        this.watcher = watcher;
        this.currency = currency;
        notes = yearly.files().notes();
        valuationDate = yearly.valuationDate();
        memberFiles = new MemberFilesFormat(yearly.files());
        benefits = Key.required(
                "benefits", new BenefitsFormat(new RatesFormat(yearly.files())).shape(), "The scheme's rules.");
        bases = Key.required(
                "bases",
                new BasisFormat(yearly).shape(),
                "Each way to value the scheme, by name. The first is used along scenarios.");
    }

    Shape<MemberScheme> shape() {
        List<Key<?>> keys = List.of(members(Optional.empty()), benefits, bases, ENTRANTS, SALARIES);
        return Shape.of(
                node -> read(new Fields(node, keys.stream().map(Key::name).toList())), () -> Shapes.schemaOf(keys));
    }

    /** The calendar year that holds most of the first year. */
    static int firstYear(LocalDate valuationDate) {
        return valuationDate.plusMonths(6).getYear();
    }

    /** A name that becomes part of a result's keys. */
    static String label(String name) {
        Require.that(
                name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_ -]{0,23}"),
                "%s cannot be a name here.",
                "Use up to 24 letters, digits, hyphens and underscores.",
                Wording.quote(name));
        return name;
    }

    /** Members are read against the rules and the basis, as far as those could be read. */
    private MemberScheme read(Fields fields) {
        Stream.of(ENTRANTS, SALARIES).forEach(fields::read);
        Optional<Demographic.Tables> mortality =
                fields.read(bases).map(all -> all.get(0).demographic().mortality());
        if (valuationDate.isEmpty()) {
            fields.problems()
                    .add(fields.place()
                            .problem(
                                    "Members' ages need a valuation date.",
                                    "Add valuation_date at the top of the study."));
        }
        Membership membership = new Membership();
        Consumer<Member> members = watcher.andThen(member -> member.groups().forEach(membership::add));
        fields.read(members(fields.read(benefits)
                .flatMap(rules -> valuationDate.map(
                        date -> new MemberFile.Context(rules, date, currency, mortality, members, notes)))));
        fields.problems().refuseIfAny();
        return new MemberScheme(
                membership.groups(),
                fields.placeOf(ENTRANTS).build(() -> entrants(fields.get(ENTRANTS), fields.get(benefits))),
                fields.get(benefits),
                fields.get(bases),
                firstYear(valuationDate.orElseThrow()),
                fields.get(SALARIES));
    }

    private Key<List<String>> members(Optional<MemberFile.Context> context) {
        return Key.required("members", memberFiles.shape(context), "A file of members, or a list of them.");
    }

    private static List<MemberGroup> entrants(List<Entrant> entrants, Benefits rules) {
        Require.that(
                entrants.size() <= MOST_ENTRANT_AGES,
                "There are more than %s kinds of entrant.",
                "Group them.",
                MOST_ENTRANT_AGES);
        List<Double> nothing = Collections.nCopies(rules.tranches().size(), 0.0);
        List<MemberGroup> groups = new ArrayList<>();
        for (Entrant entrant : entrants) {
            Require.that(
                    entrant.age() < rules.latestTranche().retirementAge(),
                    "Entrants aged %s would retire as they joined.",
                    "Give an age below the retirement age.",
                    entrant.age());
            for (Sex sex : Sex.values()) {
                double count =
                        entrant.count() * (sex == Sex.FEMALE ? entrant.femaleShare() : 1 - entrant.femaleShare());
                groups.add(new MemberGroup(
                        new Life(Status.ACTIVE, sex, entrant.age(), 0, null, null),
                        count,
                        count * entrant.salary(),
                        0,
                        nothing,
                        nothing));
            }
        }
        return groups;
    }

    private static Shape<Entrant> entrant() {
        Key<Integer> age = Key.required("age", NumberShapes.whole(14, 89), "On joining.");
        Key<Double> salary = Key.required("salary", NumberShapes.PAY, "In today's money.");
        Key<Double> count = Key.required("count", NumberShapes.above(0, 1e9), "How many join each year.");
        Key<Double> female = Key.optional("female_share", NumberShapes.SHARE, "The share of them who are women.")
                .orElse(0.5);
        return Shapes.mapping(
                List.of(age, salary, count, female),
                fields -> new Entrant(fields.get(age), fields.get(salary), fields.get(count), fields.get(female)));
    }
}
