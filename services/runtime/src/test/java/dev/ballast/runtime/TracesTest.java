package dev.ballast.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class TracesTest {
    /** The example in W3C Trace Context. */
    private static final String PARENT = "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01";

    @Test
    void aTraceSurvivesBeingStoredAsText() {
        assertThat(Traces.context(PARENT).wrapSupplier(Traces::current).get()).isEqualTo(PARENT);
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = "not a trace")
    void noTraceIsInvented(String stored) {
        assertThat(Traces.context(stored).wrapSupplier(Traces::current).get()).isNull();
    }
}
