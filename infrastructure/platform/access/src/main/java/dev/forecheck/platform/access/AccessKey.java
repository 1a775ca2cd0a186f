package dev.forecheck.platform.access;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A key that an admin has made. Its token is not kept.
 *
 * @param expires a date, which is its last day, or an instant
 */
public record AccessKey(
        String name,
        List<String> roles,
        @Nullable String site,
        @Nullable String expires,
        String created,
        String createdBy) {

    /** Empty if the text is neither a date nor an instant. */
    static Optional<Instant> expiryInstant(String expires) {
        try {
            return Optional.of(
                    expires.contains("T")
                            ? OffsetDateTime.parse(expires).toInstant()
                            : LocalDate.parse(expires)
                                    .plusDays(1)
                                    .atStartOfDay(ZoneId.systemDefault())
                                    .toInstant());
        } catch (DateTimeException malformed) {
            return Optional.empty();
        }
    }

    boolean hasExpired() {
        return expires != null && !expiryInstant(expires).orElse(Instant.MIN).isAfter(Instant.now());
    }

    static Stream<String> contextsOf(List<String> roles) {
        return roles.stream()
                .map(role -> role.substring(0, role.lastIndexOf('-')))
                .distinct();
    }
}
