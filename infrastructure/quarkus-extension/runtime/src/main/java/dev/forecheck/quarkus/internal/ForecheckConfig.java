package dev.forecheck.quarkus.internal;

import io.quarkus.runtime.annotations.ConfigPhase;
import io.quarkus.runtime.annotations.ConfigRoot;
import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** Declares the settings to Quarkus, which would otherwise warn of them as unknown. {@code Settings} reads them. */
@ConfigMapping(prefix = "quarkus.forecheck")
@ConfigRoot(phase = ConfigPhase.RUN_TIME)
public interface ForecheckConfig {

    /** Keeps Quarkus' own JSON binding, its {@code ConstraintViolationException} and its 400 report. */
    @WithDefault("false")
    boolean compatible();

    /** The largest JSON body that a validated endpoint takes. It is 1M by default, and in compatible mode there is none. */
    Optional<MemorySize> maxBodySize();
}
