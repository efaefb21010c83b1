package dev.ballast.files.study;

import dev.ballast.domain.exposure.Shock;
import dev.ballast.domain.market.YieldCurve;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Moves that markets have made, as stresses. Gilt yields are the Bank of England's, RPI is the Office for National Statistics',
 * real yields are FRED's {@code DFII10}, and the rest is from Aswath Damodaran's yearly series for the United States.
 */
enum PastEpisode {
    /** From 31 December 2021 to 30 December 2022. */
    YEAR_2022("2022", "Real yields, growth assets and credit are American.") {
        @Override
        Shock shock(boolean sterling) {
            return sterling
                    ? withRealYield(gilts(2.95, 2.82, 2.75, 2.86, 2.72, 2.59), 0.0262, List.of(0.1344), 0.0013, -0.1804)
                    : withRealYield(YieldCurve.flat(0.0237), 0.0262, List.of(0.0645), 0.0013, -0.1804);
        }

        /** On 12 October for gilts, and 24 October for Treasuries. */
        @Override
        Shock peak(boolean sterling) {
            return sterling
                    ? withYields(shock(true), gilts(3.52, 3.64, 3.56, 3.83, 3.69, 3.37), 0.0266)
                    : withYields(shock(false), YieldCurve.flat(0.0274), 0.027);
        }
    },

    /** From 19 February to 9 March 2020, when yields were lowest. */
    MARCH_2020(
            "march_2020",
            "Nominal yields are gilts' and real yields are American. Growth assets and credit are assumed.") {
        @Override
        Shock shock(boolean sterling) {
            return withRealYield(gilts(-0.38, -0.38, -0.46, -0.59, -0.59, -0.56), -0.0036, List.of(), 0.009, -0.2);
        }

        /** On 18 March. */
        @Override
        Shock peak(boolean sterling) {
            return withYields(shock(sterling), gilts(-0.16, 0.09, 0.19, 0.26, 0.24, 0.20), 0.0064);
        }
    },

    /** From the end of 1972 to the end of 1974. */
    SEVENTIES("1970s", "All are American, from 1973 and 1974. Real yields are assumed not to have moved.") {
        @Override
        Shock shock(boolean sterling) {
            return withRealYield(YieldCurve.flat(0.0107), 0, List.of(0.0871, 0.1234), 0.0163, -0.365);
        }
    };
    private final String word, caveat;

    PastEpisode(String word, String caveat) {
        this.word = word;
        this.caveat = caveat;
    }

    abstract Shock shock(boolean sterling);

    /** Up to the day on which long yields were highest. All else is as at the end. */
    Shock peak(boolean sterling) {
        return shock(sterling);
    }

    /** As a study writes it. */
    String word() {
        return word;
    }

    /** What stands in for figures that the data lacks. */
    String caveat() {
        return caveat;
    }

    /** Changes in points, at 2, 5, 10, 20, 30 and 40 years. */
    private static YieldCurve gilts(double... points) {
        return new YieldCurve(
                List.of(2.0, 5.0, 10.0, 20.0, 30.0, 40.0),
                DoubleStream.of(points).mapToObj(change -> change / 100).toList());
    }

    /** Expected inflation moves by whatever gives the ten-year real yield its change. */
    private static Shock withRealYield(
            YieldCurve nominal, double real, List<Double> inflationYears, double credit, double growthAssets) {
        return new Shock(nominal, nominal.spot(10) - real, inflationYears, false, credit, growthAssets);
    }

    private static Shock withYields(Shock other, YieldCurve nominal, double real) {
        return withRealYield(nominal, real, other.inflationYears(), other.credit(), other.growthAssets());
    }
}
