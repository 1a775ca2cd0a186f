package dev.forecheck.validation.internal.binding;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.ContextualKeyDeserializer;
import com.fasterxml.jackson.databind.deser.ResolvableDeserializer;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.DocumentLocation;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a key deserializer and records the JSON member from which each map key was read. A key that cannot be read is
 * reported, and is skipped in the next binding pass.
 */
final class TrackingKeyDeserializer extends KeyDeserializer
        implements ContextualKeyDeserializer, ResolvableDeserializer {
    private final KeyDeserializer delegate;

    TrackingKeyDeserializer(KeyDeserializer delegate) {
        this.delegate = delegate;
    }

    @Override
    public void resolve(DeserializationContext context) throws JsonMappingException {
        if (delegate instanceof ResolvableDeserializer resolvable) {
            resolvable.resolve(context);
        }
    }

    @Override
    public KeyDeserializer createContextual(DeserializationContext context, BeanProperty property)
            throws JsonMappingException {
        return delegate instanceof ContextualKeyDeserializer contextual
                ? new TrackingKeyDeserializer(contextual.createContextual(context, property))
                : this;
    }

    @Override
    public @Nullable Object deserializeKey(String name, DeserializationContext context) throws IOException {
        BindingPass pass = BindingPass.of(context);
        if (pass == null) {
            return delegate.deserializeKey(name, context);
        }
        DocumentLocation member = pass.member(name);
        try {
            Object key = delegate.deserializeKey(name, context);
            pass.origins().addKey(member, key);
            return key;
        } catch (IOException | RuntimeException unreadable) {
            pass.errors().add(Violation.error("type"), member);
            pass.errors().skipped().add(member);
            return null;
        }
    }
}
