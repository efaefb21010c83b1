package dev.ballast.files.members;

import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.files.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of member data, understood. Amounts are for each member, where the row counts several.
 *
 * @param id empty if the file has none
 * @param age exact, on the valuation date
 * @param spouse a pensioner's, if the row says that there is one
 */
public record Member(
        Place place,
        String id,
        Status status,
        double femaleShare,
        double age,
        double service,
        @Nullable Integer retirementAge,
        Life.@Nullable Spouse spouse,
        double count,
        double salary,
        double contributions,
        List<Double> pensions,
        List<Double> spousePensions,
        Ages ages) {

    public double totalPension() {
        return pensions.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The lives that the row is valued as: one, unless it is shared between sexes or ages. */
    public List<MemberGroup> groups() {
        List<MemberGroup> groups = new ArrayList<>();
        ages.split(age).forEach((wholeAge, share) -> {
            for (Sex sex : Sex.values()) {
                double weight = count * share * (sex == Sex.FEMALE ? femaleShare : 1 - femaleShare);
                if (weight > 0) {
                    Life life = new Life(status, sex, wholeAge, (int) service, retirementAge, spouse);
                    groups.add(new MemberGroup(
                            life,
                            weight,
                            weight * salary,
                            weight * contributions,
                            times(weight, pensions),
                            times(weight, spousePensions)));
                }
            }
        });
        return groups;
    }

    private static List<Double> times(double weight, List<Double> amounts) {
        return weight == 1
                ? amounts
                : amounts.stream().map(amount -> weight * amount).toList();
    }

    /** Keeps a member's details out of any log. */
    @Override
    public String toString() {
        return "The member at " + place;
    }
}
