package dev.ballast.domain.fund;

/** How a joiner's pension is paid for, if expectations come true. A contribution rate is a share of salary. */
public interface JoinerPlan {
    /** The least contribution rate that pays for the pension. */
    double levelRate();

    /** The pension's value when it starts, allowing for the chance of dying before then. */
    double liabilityAtRetirement();

    /** The mix for each year, at a contribution rate of at least the level one. */
    ThreeStage investment(double rate);

    /** The yearly return at which contributions, paid at the ends of years, grow to the liability at retirement. */
    double guarantee(Contributions.Fixed paid);
}
