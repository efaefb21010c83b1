package dev.ballast.domain.members;

import dev.ballast.domain.basis.BySex;
import java.util.List;

/**
 * A workforce as the members of a scheme, with the assumptions that its profiles imply.
 *
 * @param members at the start of the first projected year
 * @param entrants who join in each later year; none if the scheme has closed
 */
public record GeneratedMembers(
        List<MemberGroup> members, List<MemberGroup> entrants, BySex<Rates> withdrawal, BySex<Rates> salaryScale) {
    public GeneratedMembers {
        members = List.copyOf(members);
        entrants = List.copyOf(entrants);
    }
}
