package dev.ballast.domain.exposure;

import java.util.List;

/** Values a study's scheme afresh, on its first basis, in any market. The cost does not depend on the number of members. */
public interface LiabilityPricer {

    /** In the order of the days. Those of one date are valued together, and cost little more than one. */
    List<PricedLiability> price(List<MarketDay> days);
}
