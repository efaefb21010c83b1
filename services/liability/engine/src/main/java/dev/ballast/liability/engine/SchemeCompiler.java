package dev.ballast.liability.engine;

import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.GrowingPension;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.SavingsAccount;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.scheme.StationaryScheme;
import dev.ballast.domain.study.Study;
import dev.ballast.liability.engine.members.MemberProjection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Compiles schemes, and keeps the last few, so that a rerun under other scenarios or strategies compiles nothing. */
public final class SchemeCompiler {
    private static final int KEPT = 8;

    /** Only the stationary scheme looks at the economy. */
    private record Key(Scheme scheme, int years, Optional<Economy.LongRun> past) {}

    /** In order of use, so that the first is the one to forget. */
    private final Map<Key, CompiledScheme> kept = new LinkedHashMap<>(KEPT, 0.75f, true);

    synchronized CompiledScheme compile(Study study) {
        if (study.model().scheme() instanceof GrowingPension growing) {
            return SteadyProjection.of(growing);
        }
        if (study.model().scheme() instanceof SavingsAccount account) {
            return SteadyProjection.of(account, study.model().economy());
        }
        Key key = new Key(
                study.model().scheme(),
                study.schemeYears(),
                study.model().scheme() instanceof StationaryScheme
                        ? Optional.of(study.model().economy().longRun())
                        : Optional.empty());
        CompiledScheme compiled = kept.computeIfAbsent(key, SchemeCompiler::compile);
        if (kept.size() > KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return compiled;
    }

    private static CompiledScheme compile(Key key) {
        if (key.scheme() instanceof StationaryScheme stationary) {
            return new StationaryProjection(stationary, key.past().orElseThrow());
        }
        if (key.scheme() instanceof CashFlowScheme cashFlows) {
            return new CashFlowProjection(cashFlows);
        }
        if (key.scheme() instanceof MemberScheme members) {
            return new MemberProjection(members, key.years());
        }
        throw new IllegalArgumentException("No projection for " + key.scheme().getClass());
    }
}
