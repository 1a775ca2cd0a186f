package dev.forecheck.validation.internal.engine;

import io.quarkus.runtime.configuration.MemorySize;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * The settings below {@code quarkus.forecheck}. They are read by name, so that the plain jar has them too.
 *
 * @param maxBodySize in bytes; empty unless the application has set it
 */
public record ValidationSettings(boolean compatible, OptionalInt maxBodySize) {

    public static ValidationSettings read() {
        Optional<MemorySize> limit =
                ConfigProvider.getConfig().getOptionalValue("quarkus.forecheck.max-body-size", MemorySize.class);
        return new ValidationSettings(
                isCompatible(),
                limit.stream()
                        .mapToInt(size -> (int) Math.min(size.asLongValue(), Integer.MAX_VALUE - 16))
                        .findFirst());
    }

    public static boolean isCompatible() {
        return ConfigProvider.getConfig()
                .getOptionalValue("quarkus.forecheck.compatible", Boolean.class)
                .orElse(false);
    }
}
