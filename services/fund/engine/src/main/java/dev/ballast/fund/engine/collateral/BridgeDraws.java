package dev.ballast.fund.engine.collateral;

import dev.ballast.domain.study.Limits;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Random numbers for what happens within a year. They depend only on the seed, the scenario's number, the year and the part of it.
 * So every strategy meets the same ones in any batch, and those that nobody asks for are never drawn.
 */
final class BridgeDraws {
    /** Beyond any seed that a study can have, and those from which the scenarios draw. */
    private static final long APART = 64L << 56;

    private final long origin;

    BridgeDraws(long seed) {
        origin = scrambled(seed + APART);
    }

    /** Names one year of one scenario. */
    long key(int scenario, int year) {
        return scrambled(origin + (long) scenario * Limits.YEARS + year);
    }

    static RandomGenerator of(long key, int part) {
        return new SplittableRandom(scrambled(key + part));
    }

    private static long scrambled(long number) {
        return new SplittableRandom(number).nextLong();
    }
}
