package dev.ballast.fund.engine.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.domain.fund.Contributions;
import dev.ballast.domain.fund.Cppi;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.fund.Investment;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.fund.Sharing;
import dev.ballast.domain.measure.Measure;
import dev.ballast.domain.measure.Readings;
import dev.ballast.domain.path.Paths;
import dev.ballast.domain.path.Series;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.study.Strategy;
import dev.ballast.fixtures.RandomPaths;
import dev.ballast.fund.engine.tile.Tile;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedAccountTest {
    private static final int YEARS = 12, SCENARIOS = 50;
    private static final List<Double> PAID = List.of(5.0, 0.0, 1.0, 2.0, 2.0, 0.0, 7.0);
    private static final Investment.ConstantMix EQUITY = new Investment.ConstantMix(Map.of("equity", 1.0)),
            BONDS = new Investment.ConstantMix(Map.of("bonds", 1.0));
    private static final Paths PATHS = RandomPaths.economy(YEARS, SCENARIOS)
            .with(new RandomPaths(YEARS, SCENARIOS)
                    .walk(Series.LIABILITY, 0, 0, 0)
                    .walk(Series.OUTGO, 0, 0, 0)
                    .build());

    /** The sponsor's account is kept apart here, as the paper's eqs. 6 and 9 keep it. */
    @ParameterizedTest
    @CsvSource({"true, 0", "false, 0", "true, 3", "false, 3"})
    void onEveryPathMemberAndSponsorHaveWhatThePaperGivesThemAndTogetherTheFund(boolean yearly, double multiplier) {
        Tile tile = new Tile(PATHS, false, 0, 0, SCENARIOS);
        SharedAccount account = new SharedAccount(
                new SavingsAccount(40, 15, null),
                tile,
                new Readings(
                        Stream.of(
                                        Measure.MEAN_FUND,
                                        Measure.MEAN_MEMBER,
                                        Measure.MEAN_SPONSOR,
                                        Measure.PEAK_CREDIT_EXPOSURE)
                                .map(measure -> new Readings.At<>(YEARS, measure))
                                .toList(),
                        List.of(),
                        List.of(),
                        List.of()));
        account.open(new Strategy(
                "",
                new FundPolicy(
                        new Opening.Assets(0),
                        new Contributions.Fixed(0.0, PAID),
                        multiplier == 0 ? EQUITY : new Cppi(EQUITY, BONDS, multiplier, 0, false, false),
                        null,
                        false,
                        new Sharing(yearly, 0.03, 0.8, true)),
                false));
        double[] fund = new double[SCENARIOS],
                member = new double[SCENARIOS],
                sponsor = new double[SCENARIOS],
                worst = new double[SCENARIOS];
        double floor = 0;

        for (int year = 0; year < YEARS; year++) {
            account.advance();
            double paid = year < PAID.size() ? PAID.get(year) : 0;
            floor += paid;
            for (int i = 0; i < SCENARIOS; i++) {
                double held = fund[i] + paid, discount = 1 + PATHS.get(Series.LONG_YIELD)[year][i];
                double owed = yearly
                        ? (member[i] + paid + 0.03 * floor) / discount
                        : floor * Math.pow(1.03 / discount, YEARS - year);
                double risky = multiplier == 0 ? held : Math.max(0, Math.min(held, multiplier * (held - owed)));
                fund[i] = risky * PATHS.get(Series.growthOf("equity"))[year][i]
                        + (held - risky) * PATHS.get(Series.growthOf("bonds"))[year][i];
                double gain = fund[i] - held, surplus = fund[i] - 1.03 * floor;
                member[i] = yearly
                        ? member[i] + paid + Math.max(0.03 * floor, 0.8 * gain)
                        : 1.03 * floor + Math.max(0, 0.8 * surplus);
                sponsor[i] = yearly
                        ? sponsor[i] + Math.min(gain - 0.03 * floor, 0.2 * gain)
                        : Math.min(surplus, 0.2 * surplus);
                worst[i] = Math.max(worst[i], -sponsor[i]);
            }
            floor *= 1.03;

            assertThat(account.observers().read(Measure.MEAN_FUND)).containsExactly(fund, within(1e-9));
            assertThat(account.observers().read(Measure.MEAN_MEMBER)).containsExactly(member, within(1e-9));
            assertThat(account.observers().read(Measure.MEAN_SPONSOR)).containsExactly(sponsor, within(1e-9));
            assertThat(account.observers().read(Measure.PEAK_CREDIT_EXPOSURE)).containsExactly(worst, within(1e-9));
        }
        assertThat(DoubleStream.of(worst).max().orElseThrow()).isPositive();
    }
}
