package dev.forecheck.platform.access.internal.oidc;

import dev.forecheck.validation.Keys;
import jakarta.json.JsonString;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Reads from a token what the provider's settings name. */
final class Claims {
    private Claims() {}

    /**
     * A text or a number, also as a list of one.
     *
     * @param path a claim's name, or else names joined by {@code /} or {@code .}
     */
    static Optional<String> single(JsonWebToken token, String path) {
        Object value = token.getClaim(path);
        if (value == null) {
            String[] steps = path.split("[/.]", -1);
            value = token.getClaim(steps[0]);
            for (int step = 1; step < steps.length; step++) {
                value = value instanceof Map<?, ?> object ? object.get(steps[step]) : null;
            }
        }
        if (value instanceof Collection<?> list && list.size() == 1) {
            value = list.iterator().next();
        }
        return Optional.ofNullable(value instanceof JsonString text ? text.getString() : value)
                .filter(found ->
                        found instanceof String || found instanceof Number || found instanceof jakarta.json.JsonNumber)
                .map(Object::toString)
                .filter(Keys::storable);
    }
}
