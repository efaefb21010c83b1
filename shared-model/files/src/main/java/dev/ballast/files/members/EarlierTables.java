package dev.ballast.files.members;

import dev.ballast.domain.members.Status;
import dev.ballast.files.table.Answer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds members who are valued again in a later table, as when a workbook has last year's sheet or one of new pensioners. */
public final class EarlierTables {
    /** Amounts this close are taken for one pension at two dates. */
    private static final double ALIKE = 0.1;

    /** One reading of a table. A study may list the same table twice. */
    private record Origin(int number, String file) {}

    private record Person(String id, double age, Status status) {}

    /** @param tranches a bit for each in which the member has a pension */
    private record Entry(Origin origin, long tranches, double pension, boolean salaried) {
        boolean repeats(Entry other) {
            return origin.number() != other.origin.number()
                    && (tranches & other.tranches) != 0
                    && ((salaried && other.salaried)
                            || Math.abs(pension - other.pension) <= ALIKE * Math.max(pension, other.pension));
        }
    }

    private final Map<Person, Entry> entries = new HashMap<>();
    private final SortedSet<Integer> lines = new TreeSet<>();
    private final Set<String> others = new TreeSet<>();

    private Origin origin = new Origin(0, "");

    void start(MemberTable source) {
        origin = new Origin(origin.number() + 1, source.table().file());
        lines.clear();
        others.clear();
    }

    void add(Member member) {
        if (member.id().isEmpty()) {
            return;
        }
        long tranches = 0;
        for (int tranche = 0; tranche < member.pensions().size(); tranche++) {
            tranches |= member.pensions().get(tranche) > 0 ? 1L << tranche : 0;
        }
        Entry entry = new Entry(origin, tranches, member.totalPension(), member.salary() > 0);
        Entry earlier = entries.putIfAbsent(new Person(member.id(), member.age(), member.status()), entry);
        if (earlier != null && entry.repeats(earlier)) {
            lines.add(member.place().line());
            others.add(earlier.origin().file());
        }
    }

    /** After each table. A lone repeat is only warned of. */
    void check(MemberTable source) {
        if (lines.isEmpty() || !source.layout().idsAreParts().orElse(true)) {
            return;
        }
        String cause = "The id, age and much the same amounts are in " + String.join(" and ", others)
                + " too, so these would be valued twice: " + Findings.listing(lines) + ".";
        if (lines.size() == 1) {
            source.warn(
                    "repeated_ids", cause, "Remove any copy. If it is a further pension, add repeated_ids: separate");
            return;
        }
        throw source.ask(
                cause + " Value only one table of the same members, and list the others under ignore.",
                List.of(Answer.of("repeated_ids", "separate", "if each row is a further pension")));
    }
}
