package dev.ballast.fund.engine.optimal;

import dev.ballast.domain.fund.OptimalAllocation;
import dev.ballast.fund.engine.contributions.Instalments;
import dev.ballast.fund.engine.contributions.NormalContribution;
import dev.ballast.fund.engine.investment.SplitInvestment;
import dev.ballast.fund.engine.tile.Tile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Follows the quadratic programme of a scheme that keeps the proportions which it has in its first year. */
public final class OptimalAllocator implements SplitInvestment.Rule {
    private final OptimalAllocation terms;
    private final List<QuadraticProgramme> programmes;
    private final List<List<QuadraticProgramme.Cost>> costs;

    public OptimalAllocator(OptimalAllocation terms, Tile tile) {
        this.terms = terms;
        double[] normal = new double[tile.size()],
                base = tile.base(0),
                liability = tile.liability(0),
                spread = tile.spreadFactor(terms.funding().spreadYears(), 0);
        double[] closing = tile.closingOutgo(0).orElse(new double[tile.size()]);
        new NormalContribution(terms.funding().normalRate(), new Instalments(false)).fill(tile, 0, normal);
        programmes = IntStream.range(0, tile.size())
                .mapToObj(i -> new QuadraticProgramme(
                        terms,
                        normal[i] * base[i] / liability[i],
                        (tile.outgo(0)[i] + closing[i]) / liability[i],
                        spread[i] * base[i]))
                .toList();
        Map<QuadraticProgramme, List<QuadraticProgramme.Cost>> solved = new HashMap<>();
        costs = programmes.stream()
                .map(programme -> solved.computeIfAbsent(programme, QuadraticProgramme::costs))
                .toList();
    }

    /** Past its horizon it acts as in the last year before. */
    @Override
    public void decide(Tile tile, int year, double[] assets, double[] amounts, double[] shares) {
        double[] liability = tile.liability(year);
        for (int i = 0; i < assets.length; i++) {
            double level = assets[i] / liability[i],
                    invested = programmes.get(i).invested(level);
            boolean holdsAnything = liability[i] > 0 && invested > 0;
            shares[i] = holdsAnything
                    ? Math.max(
                            terms.least(),
                            Math.min(
                                    terms.most(),
                                    programmes
                                                    .get(i)
                                                    .risky(level, costs.get(i).get(Math.min(year + 1, terms.horizon())))
                                            / invested))
                    : 0;
            amounts[i] = holdsAnything ? shares[i] * invested * liability[i] : 0;
        }
    }
}
