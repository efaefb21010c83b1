package dev.ballast.domain.decision;

import java.util.List;

/**
 * What holds under the study and under every one of its variations.
 *
 * @param frontier the strategies on all of their frontiers
 * @param region those in all of their efficient regions
 * @param leastRegret the strategy that is nearest to being on every frontier
 * @param regret the largest share by which another betters it on every measure at once, under any of them
 */
public record Robustness(List<String> frontier, List<String> region, String leastRegret, double regret) {}
