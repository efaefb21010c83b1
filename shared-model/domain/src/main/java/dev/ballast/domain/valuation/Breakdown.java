package dev.ballast.domain.valuation;

import dev.ballast.domain.members.Status;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** An amount, and two ways of dividing it. The parts keep the order in which they were given. */
public record Breakdown(double total, Map<Status, Double> byStatus, Map<String, Double> byTranche) {
    public Breakdown {
        byStatus = Collections.unmodifiableMap(new LinkedHashMap<>(byStatus));
        byTranche = Collections.unmodifiableMap(new LinkedHashMap<>(byTranche));
    }
}
