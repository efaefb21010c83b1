package dev.ballast.domain.members;

import java.util.List;

/**
 * One way to qualify for something: all of these minimums together.
 *
 * @param points age plus service
 * @param openingService service on the valuation date, which tells tiers of members apart by when they joined
 */
public record Eligibility(int age, int service, int points, int openingService) {
    public static boolean anyMet(List<Eligibility> ways, Life life, int age, int service) {
        for (Eligibility way : ways) {
            if (age >= way.age
                    && service >= way.service
                    && age + service >= way.points
                    && life.service() >= way.openingService) {
                return true;
            }
        }
        return false;
    }
}
