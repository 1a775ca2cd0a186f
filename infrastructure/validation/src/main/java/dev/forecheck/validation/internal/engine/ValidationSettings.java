package dev.forecheck.validation.internal.engine;

import io.quarkus.runtime.configuration.MemorySize;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * Holds the settings below {@code quarkus.forecheck}. They are read by name, so that the library has them without the
 * Quarkus extension too.
 *
 * @param maxBodySize the limit in bytes, which is empty unless the application has set it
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
