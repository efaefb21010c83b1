package dev.ballast.runtime;

import io.quarkus.runtime.annotations.StaticInitSafe;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Offers the number of processors as a setting, so that others can default to it. */
@StaticInitSafe
public final class MachineSettings implements ConfigSource {
    private static final String PROCESSORS = "ballast.processors";

    /** Lists nothing, so that a build does not record the build machine's value. */
    @Override
    public Set<String> getPropertyNames() {
        return Set.of();
    }

    @Override
    public @Nullable String getValue(String name) {
        return name.equals(PROCESSORS) ? Integer.toString(Runtime.getRuntime().availableProcessors()) : null;
    }

    @Override
    public String getName() {
        return "machine";
    }
}
