package dev.forecheck.validation.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.InjectableValues;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.cfg.CacheProvider;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.deser.DeserializerCache;
import com.fasterxml.jackson.databind.deser.DeserializerFactory;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.util.LinkedNode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A Jackson deserialization context with its own deserializer cache. It carries the current {@link BindingPass} to the
 * deserializers.
 */
final class BindingContext extends DefaultDeserializationContext {
    private transient @Nullable BindingPass pass;
    private boolean fast;
    private boolean fromTree;

    BindingContext(DeserializerFactory factory) {
        super(factory, new DeserializerCache());
    }

    private BindingContext(BindingContext prototype, DeserializationConfig config) {
        super(prototype, config);
    }

    private BindingContext(
            BindingContext prototype, DeserializationConfig config, JsonParser parser, InjectableValues values) {
        super(prototype, config, parser, values);
    }

    void setPass(BindingPass newPass) {
        pass = newPass;
    }

    /**
     * Switches fast binding on or off. A fast binding reads JSON values strictly, but has no {@link BindingPass} to
     * track their locations and collect errors, so the first error ends it.
     */
    void setFast(boolean wanted) {
        fast = wanted;
    }

    /**
     * Sets whether a fast binding (one that tracks no locations and stops at the first error) reads a tree of JSON
     * nodes rather than the bytes of a document.
     */
    void setFromTree(boolean tree) {
        fromTree = tree;
    }

    static boolean isFromTree(DeserializationContext context) {
        return context instanceof BindingContext ours && ours.fromTree;
    }

    static boolean isFast(DeserializationContext context) {
        return context instanceof BindingContext ours && ours.fast;
    }

    /**
     * Returns the exception that ends a fast binding, after which the document is bound again with full error tracking.
     */
    static IOException abortFastBinding() {
        return new IOException("The body needs a full reading");
    }

    @Nullable
    BindingPass pass() {
        return pass;
    }

    /**
     * Wraps a deserializer that is named by {@code @JsonDeserialize(using)}, because Jackson passes those through no
     * modifier.
     */
    @Override
    public @Nullable JsonDeserializer<Object> deserializerInstance(Annotated annotated, Object definition)
            throws JsonMappingException {
        JsonDeserializer<Object> own = super.deserializerInstance(annotated, definition);
        return own == null ? null : new TrackingDeserializer(own, TrackingOptions.OPAQUE);
    }

    @Override
    public boolean handleUnknownProperty(JsonParser parser, JsonDeserializer<?> owner, Object bean, String name)
            throws IOException {
        if (fast) {
            throw abortFastBinding();
        }
        BindingPass pass = BindingPass.of(this);
        if (pass == null || pass.isLenient()) {
            return super.handleUnknownProperty(parser, owner, bean, name);
        }
        for (LinkedNode<DeserializationProblemHandler> handlers = getConfig().getProblemHandlers();
                handlers != null;
                handlers = handlers.next()) {
            if (handlers.value().handleUnknownProperty(this, parser, owner, bean, name)) {
                return true;
            }
        }
        if (!pass.currentFrame().isTypeId(name)) {
            pass.errors()
                    .addUnknownMember(pass.member(name), () -> BeanLayout.suggestableNames(owner, getActiveView()));
        }
        parser.skipChildren();
        return true;
    }

    @Override
    public BindingContext createInstance(DeserializationConfig config, JsonParser parser, InjectableValues values) {
        return new BindingContext(this, config, parser, values);
    }

    @Override
    public DefaultDeserializationContext createDummyInstance(DeserializationConfig config) {
        return new BindingContext(this, config);
    }

    @Override
    public DefaultDeserializationContext with(DeserializerFactory factory) {
        return new BindingContext(factory);
    }

    @Override
    public DefaultDeserializationContext withCaches(CacheProvider caches) {
        return this;
    }
}
