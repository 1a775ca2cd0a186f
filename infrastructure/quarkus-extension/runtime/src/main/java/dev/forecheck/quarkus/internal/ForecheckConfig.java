package dev.forecheck.quarkus.internal;

import io.quarkus.runtime.annotations.ConfigPhase;
import io.quarkus.runtime.annotations.ConfigRoot;
import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/**
 * Declares the settings to Quarkus, which would otherwise warn that they are unknown. The library reads them in
 * {@code ValidationSettings}.
 */
@ConfigMapping(prefix = "quarkus.forecheck")
@ConfigRoot(phase = ConfigPhase.RUN_TIME)
public interface ForecheckConfig {

    /** Compatible mode keeps Quarkus' own JSON binding, its {@code ConstraintViolationException} and its 400 report. */
    @WithDefault("false")
    boolean compatible();

    /**
     * Limits the size of the JSON body that a validated endpoint accepts. The default is 1M, and in compatible mode
     * there is no default limit.
     */
    Optional<MemorySize> maxBodySize();
}
