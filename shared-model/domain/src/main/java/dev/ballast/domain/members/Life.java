package dev.ballast.domain.members;

import org.jspecify.annotations.Nullable;

/**
 * All that decides when a member is paid. Ages and service are whole years on the valuation date.
 *
 * @param retirementAge the member's own, in place of every tranche's
 * @param spouse a pensioner's, if the data says that there is one; otherwise the basis assumes a share are married
 */
public record Life(
        Status status,
        Sex sex,
        int age,
        int service,
        @Nullable Integer retirementAge,
        @Nullable Spouse spouse) {
    /** The age is null where only the marriage is known. */
    public record Spouse(@Nullable Integer age) {}
}
