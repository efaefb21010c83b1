package dev.ballast.domain.measure;

import java.util.List;

/**
 * The power sums of a savings account in one report year.
 *
 * @param fund less the floor, like the member's, which leaves less for the high powers to cancel
 * @param memberUtility of {@code exp(-stake / tolerance)}, like the sponsor's
 */
public record StakeSums(
        PowerSums fund, PowerSums member, PowerSums sponsor, PowerSums memberUtility, PowerSums sponsorUtility) {
    /** Of each stake: enough for the standard error of a kurtosis. */
    public static final int POWERS = 8;

    public static final int SIZE = 5;

    /** From a strategy's outcome, for the first report year, the second and so on. */
    public static StakeSums in(List<PowerSums> all, int place) {
        List<PowerSums> own = all.subList(place * SIZE, (place + 1) * SIZE);
        return new StakeSums(own.get(0), own.get(1), own.get(2), own.get(3), own.get(4));
    }

    public List<PowerSums> toList() {
        return List.of(fund, member, sponsor, memberUtility, sponsorUtility);
    }
}
