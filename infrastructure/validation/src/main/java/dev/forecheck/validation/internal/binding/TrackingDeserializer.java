package dev.forecheck.validation.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.annotation.JacksonStdImpl;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.UnresolvedForwardReference;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.ClassUtil;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.DocumentLocation;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a Jackson deserializer and records the location of each value that it reads. If the deserializer fails, the
 * wrapper records the error and lets Jackson continue with null.
 */
class TrackingDeserializer extends DelegatingDeserializer {
    private static final DocumentLocation NO_LOCATION = DocumentLocation.root();

    private final transient TrackingOptions tracking;
    private final @Nullable JsonToken exactToken;

    /**
     * An exception that carries an already recorded error up to a deserializer that can skip to the end of its value.
     */
    private static final class RecordedFailure extends JsonMappingException {
        private final transient DocumentLocation failedLocation;

        RecordedFailure(DocumentLocation failedLocation) {
            super((Closeable) null, "Abandoned");
            this.failedLocation = failedLocation;
        }
    }

    /**
     * The wrapper for Jackson's standard list and map deserializers. It repeats their annotation, because Jackson would
     * otherwise take them for custom ones and use them to bind an {@code Object}.
     */
    @JacksonStdImpl
    static final class OfStandardContainer extends TrackingDeserializer {
        OfStandardContainer(JsonDeserializer<?> wrapped) {
            super(wrapped, TrackingOptions.PLAIN);
        }
    }

    TrackingDeserializer(JsonDeserializer<?> wrapped, TrackingOptions tracking) {
        super(wrapped);
        this.tracking = tracking;
        this.exactToken = StrictScalars.exactToken(tracking.scalarType());
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> other) {
        return new TrackingDeserializer(other, tracking);
    }

    /**
     * Contextualises the wrapped deserializer directly, because the inherited method would hide the property's generic
     * type from it.
     */
    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        JsonDeserializer<?> contextualized = _delegatee instanceof ContextualDeserializer contextual
                ? contextual.createContextual(context, property)
                : _delegatee;
        return new TrackingDeserializer(contextualized, tracking.forProperty(property, context.getConfig()));
    }

    @Override
    public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer transformer) {
        JsonDeserializer<?> unwrapping = _delegatee.unwrappingDeserializer(transformer);
        return unwrapping == _delegatee ? this : new TrackingDeserializer(unwrapping, tracking.unwrapping(transformer));
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        if (BindingContext.isFast(context)) {
            return readFast(parser, (BindingContext) context);
        }
        BindingPass pass = BindingPass.of(context);
        return pass == null ? super.deserialize(parser, context) : read(parser, context, pass, null, null);
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context, Object into)
            throws IOException {
        if (BindingContext.isFast(context) && (tracking.opaque() || tracking.unwrapper() != null)) {
            throw BindingContext.abortFastBinding();
        }
        BindingPass pass = BindingPass.of(context);
        return pass == null ? super.deserialize(parser, context, into) : read(parser, context, pass, null, into);
    }

    @Override
    public @Nullable Object deserializeWithType(
            JsonParser parser, DeserializationContext context, TypeDeserializer typeDeserializer) throws IOException {
        BindingPass pass = BindingPass.of(context);
        return pass == null
                ? super.deserializeWithType(parser, context, typeDeserializer)
                : read(parser, context, pass, typeDeserializer, null);
    }

    /**
     * Reads a value during a fast binding, which tracks no locations and stops at the first error. A
     * {@code @JsonUnwrapped} object aborts the fast binding, because only a binding with full tracking can tell which
     * JSON members next to it are unknown.
     */
    private @Nullable Object readFast(JsonParser parser, BindingContext context) throws IOException {
        StrictReader strictReader = tracking.strictReader();
        if (strictReader != null) {
            return parser.hasToken(exactToken)
                    ? _delegatee.deserialize(parser, context)
                    : strictReader.read(new StrictReader.PendingValue(parser, context, _delegatee, null, NO_LOCATION));
        }
        if (tracking.unwrapper() != null) {
            throw BindingContext.abortFastBinding();
        }
        context.setFast(!tracking.opaque());
        try {
            return _delegatee.deserialize(parser, context);
        } finally {
            context.setFast(true);
        }
    }

    /**
     * Returns the JSON members of the type that this deserializer reads, or null unless it reads an object with one
     * member for each property.
     */
    @Nullable
    JsonMembers members(@Nullable Class<?> view) {
        BeanLayout layout = tracking.layout();
        return layout == null || layout.hasUnwrapped() || BeanLayout.isDelegating(_delegatee)
                ? null
                : new JsonMembers(layout, requireNonNull(BeanLayout.deserializerIn(_delegatee)), view);
    }

    private @Nullable Object read(
            JsonParser parser,
            DeserializationContext context,
            BindingPass pass,
            @Nullable TypeDeserializer typeDeserializer,
            @Nullable Object into)
            throws IOException {
        PreboundValue prebound = PreboundValue.at(parser);
        if (prebound != null) {
            return prebound.value();
        }
        // Jackson reads an unwrapped object, and a value with an external type id, from a token buffer of its own.
        boolean external =
                typeDeserializer != null && typeDeserializer.getTypeInclusion() == JsonTypeInfo.As.EXTERNAL_PROPERTY;
        boolean ownBuffer = external || tracking.unwrapper() != null;
        DocumentLocation location = ownBuffer ? pass.currentFrame().location : pass.locationAt(parser);
        if (external && tracking.property() != null) {
            location = location.member(tracking.property(), 0);
        }
        JsonToken first = parser.currentToken();
        boolean unbuffered = pass.parser().isSourceOf(parser);
        BindingPass.Frame frame = pass.enter(location, typeDeserializer);
        frame.untracked = tracking.opaque() && typeDeserializer == null;
        try {
            Object value = callDelegate(parser, context, pass, typeDeserializer, into);
            if (tracking.unwrapper() == null) {
                location.setBoundValue(value);
            }
            if (pass.errors().isFull()) {
                throw new RecordedFailure(location);
            }
            return value != null || !handledType().isPrimitive() ? value : ClassUtil.defaultValue(handledType());
        } catch (UnresolvedForwardReference later) {
            pass.addForwardReference(location, later.getRoid());
            throw later;
        } catch (InvalidDefinitionException mistake) {
            throw mistake;
        } catch (IOException | RuntimeException failure) {
            DocumentLocation failedLocation = failure instanceof RecordedFailure recorded
                    ? recorded.failedLocation
                    : recordFailure(failure, location, pass);
            boolean atEnd = ownBuffer || (first != null && first.isScalarValue() && parser.hasToken(first));
            if (pass.errors().isFull() || !(atEnd || (unbuffered && first != null && first.isStructStart()))) {
                throw new RecordedFailure(failedLocation);
            }
            while (!atEnd && pass.parser().isInside(location)) {
                parser.nextToken();
            }
            if (failedLocation != location) {
                pass.errors().skipped().add(failedLocation);
            }
            return into != null || !handledType().isPrimitive() ? into : ClassUtil.defaultValue(handledType());
        } finally {
            pass.leave(frame);
        }
    }

    /**
     * Returns the type that the wrapped deserializer handles, or {@code Object} for a custom deserializer that declares
     * none.
     */
    @Override
    public Class<?> handledType() {
        Class<?> handled = super.handledType();
        return handled == null ? Object.class : handled;
    }

    private @Nullable Object callDelegate(
            JsonParser parser,
            DeserializationContext context,
            BindingPass pass,
            @Nullable TypeDeserializer typeDeserializer,
            @Nullable Object into)
            throws IOException {
        BindingPass.Frame frame = pass.currentFrame();
        if (typeDeserializer != null) {
            return super.deserializeWithType(parser, context, typeDeserializer);
        }
        StrictReader strictReader = tracking.strictReader();
        if (strictReader != null && into == null && !pass.isLenient()) {
            return strictReader.read(new StrictReader.PendingValue(parser, context, _delegatee, pass, frame.location));
        }
        BeanLayout layout = tracking.layout();
        boolean unwrapped = layout != null && tracking.unwrapper() != null;
        JsonParser tokens = unwrapped ? UnwrappedMembers.recordPassedMembers(parser, context, pass) : parser;
        Object value = into == null ? super.deserialize(tokens, context) : super.deserialize(tokens, context, into);
        if (layout != null) {
            BeanOrigin origin = new BeanOrigin(frame.location, layout, _delegatee, tracking.unwrapper());
            UnwrappedMembers.reportUnknown(origin, tracking.ignoresUnknown(), context, pass);
            if (value != null && frame.location.kind() != DocumentLocation.JsonKind.SCALAR) {
                pass.origins().add(value, origin);
            }
        }
        return value;
    }

    /**
     * Records a deserializer's failure as a binding error, and returns its location. That is the location of the value
     * itself, or of a nested value that Jackson's exception names.
     */
    private DocumentLocation recordFailure(Exception failure, DocumentLocation location, BindingPass pass) {
        DocumentLocation failedLocation = location;
        if (failure instanceof JsonMappingException mapping) {
            for (JsonMappingException.Reference step : mapping.getPath()) {
                DocumentLocation inner = step.getFieldName() == null
                        ? failedLocation.element(step.getIndex())
                        : failedLocation == location
                                ? BeanLayout.memberFor(_delegatee, location, step.getFieldName())
                                : failedLocation.find(step.getFieldName());
                if (inner == null || inner.kind() == DocumentLocation.JsonKind.ABSENT) {
                    break;
                }
                failedLocation = inner;
            }
        }
        Violation error =
                Violation.error(failedLocation.kind() == DocumentLocation.JsonKind.NULL ? "required" : "type");
        String expected = failedLocation == location ? expectedInsteadOf(location.kind(), pass) : null;
        pass.errors()
                .addUnlessAlreadyReported(expected == null ? error : StrictScalars.wrongType(expected), failedLocation);
        return failedLocation;
    }

    private @Nullable String expectedInsteadOf(DocumentLocation.JsonKind given, BindingPass pass) {
        LogicalType type = logicalType();
        BeanLayout layout = tracking.layout();
        TypeDeserializer typeDeserializer = pass.currentFrame().typeDeserializer;
        if (tracking.opaque()
                || (layout != null && BeanLayout.acceptsNonObjects(_delegatee))
                || (typeDeserializer != null && typeDeserializer.getTypeInclusion() == JsonTypeInfo.As.WRAPPER_ARRAY)) {
            return null;
        }
        if (type == LogicalType.POJO || type == LogicalType.Map) {
            return given == DocumentLocation.JsonKind.OBJECT ? null : "object";
        }
        boolean listed = type == LogicalType.Collection || type == LogicalType.Array;
        return listed && given != DocumentLocation.JsonKind.ARRAY ? "array" : null;
    }
}
