package dev.ballast.domain.fund;

import dev.ballast.domain.path.Series;
import java.util.Set;
import java.util.TreeSet;

/** What a fund starts with, what is paid into it, and how it is invested. */
public record FundPolicy(Opening opening, Contributions contributions, Investment investment) {
    /** The series that the rules read, whether from the economy or from the scheme. */
    public Set<Series> needs() {
        Set<Series> needs = new TreeSet<>(contributions.needs());
        needs.addAll(investment.needs());
        return needs;
    }
}
