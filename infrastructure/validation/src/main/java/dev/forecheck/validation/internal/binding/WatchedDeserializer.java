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
import dev.forecheck.validation.internal.model.Place;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Notes where a value comes from. If its deserializer fails, notes the error and lets Jackson go on with null. */
class WatchedDeserializer extends DelegatingDeserializer {
    private static final Place NOWHERE = Place.root();

    private final transient Watch watch;
    private final @Nullable JsonToken naturalToken;

    /** Carries an error that is already noted up to a deserializer that can find the end of its value. */
    private static final class Abandoned extends JsonMappingException {
        private final transient Place culprit;

        Abandoned(Place culprit) {
            super((Closeable) null, "Abandoned");
            this.culprit = culprit;
        }
    }

    /** For an {@code Object}, Jackson borrows the deserializers of lists and maps unless they are marked as its own. */
    @JacksonStdImpl
    static final class OfStandardContainer extends WatchedDeserializer {
        OfStandardContainer(JsonDeserializer<?> watched) {
            super(watched, Watch.PLAIN);
        }
    }

    WatchedDeserializer(JsonDeserializer<?> watched, Watch watch) {
        super(watched);
        this.watch = watch;
        this.naturalToken = Scalars.naturalToken(watch.scalar());
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> other) {
        return new WatchedDeserializer(other, watch);
    }

    /** The inherited method would hide the property's generic type from the delegate. */
    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        JsonDeserializer<?> fitted = _delegatee instanceof ContextualDeserializer contextual
                ? contextual.createContextual(context, property)
                : _delegatee;
        return new WatchedDeserializer(fitted, watch.on(property, context.getConfig()));
    }

    @Override
    public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer transformer) {
        JsonDeserializer<?> unwrapping = _delegatee.unwrappingDeserializer(transformer);
        return unwrapping == _delegatee ? this : new WatchedDeserializer(unwrapping, watch.unwrapping(transformer));
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        if (BindingContext.isQuick(context)) {
            return readQuickly(parser, (BindingContext) context);
        }
        Reading reading = Reading.of(context);
        return reading == null ? super.deserialize(parser, context) : read(parser, context, reading, null, null);
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context, Object into)
            throws IOException {
        if (BindingContext.isQuick(context) && (watch.opaque() || watch.unwrapper() != null)) {
            throw BindingContext.giveUp();
        }
        Reading reading = Reading.of(context);
        return reading == null ? super.deserialize(parser, context, into) : read(parser, context, reading, null, into);
    }

    @Override
    public @Nullable Object deserializeWithType(
            JsonParser parser, DeserializationContext context, TypeDeserializer typing) throws IOException {
        Reading reading = Reading.of(context);
        return reading == null
                ? super.deserializeWithType(parser, context, typing)
                : read(parser, context, reading, typing, null);
    }

    /** Only a full reading can tell which members beside an unwrapped object are unknown. */
    private @Nullable Object readQuickly(JsonParser parser, BindingContext context) throws IOException {
        Strictness strictness = watch.strictness();
        if (strictness != null) {
            return parser.hasToken(naturalToken)
                    ? _delegatee.deserialize(parser, context)
                    : strictness.read(new Strictness.Value(parser, context, _delegatee, null, NOWHERE));
        }
        if (watch.unwrapper() != null) {
            throw BindingContext.giveUp();
        }
        context.quick(!watch.opaque());
        try {
            return _delegatee.deserialize(parser, context);
        } finally {
            context.quick(true);
        }
    }

    /** Null unless this reads an object that has one member for each of its properties. */
    @Nullable
    Members members(@Nullable Class<?> view) {
        BeanLayout layout = watch.layout();
        return layout == null || layout.hasUnwrapped() || BeanLayout.isDelegating(_delegatee)
                ? null
                : new Members(layout, requireNonNull(BeanLayout.deserializerIn(_delegatee)), view);
    }

    private @Nullable Object read(
            JsonParser parser,
            DeserializationContext context,
            Reading reading,
            @Nullable TypeDeserializer typing,
            @Nullable Object into)
            throws IOException {
        Kept kept = Kept.at(parser);
        if (kept != null) {
            return kept.value();
        }
        // An unwrapped object and a value with an external type id each get a buffer of their own.
        boolean external = typing != null && typing.getTypeInclusion() == JsonTypeInfo.As.EXTERNAL_PROPERTY;
        boolean ownBuffer = external || watch.unwrapper() != null;
        Place place = ownBuffer ? reading.top().place : reading.placeAt(parser);
        if (external && watch.property() != null) {
            place = place.member(watch.property(), 0);
        }
        JsonToken first = parser.currentToken();
        boolean live = reading.parser().feeds(parser);
        Reading.Frame frame = reading.enter(place, typing);
        frame.unwatched = watch.opaque() && typing == null;
        try {
            Object value = delegate(parser, context, reading, typing, into);
            if (watch.unwrapper() == null) {
                place.bound(value);
            }
            if (reading.errors().isFull()) {
                throw new Abandoned(place);
            }
            return value != null || !handledType().isPrimitive() ? value : ClassUtil.defaultValue(handledType());
        } catch (UnresolvedForwardReference later) {
            reading.awaitId(place, later.getRoid());
            throw later;
        } catch (InvalidDefinitionException mistake) {
            throw mistake;
        } catch (IOException | RuntimeException failure) {
            Place culprit = failure instanceof Abandoned noted ? noted.culprit : note(failure, place, reading);
            boolean atEnd = ownBuffer || (first != null && first.isScalarValue() && parser.hasToken(first));
            if (reading.errors().isFull() || !(atEnd || (live && first != null && first.isStructStart()))) {
                throw new Abandoned(culprit);
            }
            while (!atEnd && reading.parser().isInside(place)) {
                parser.nextToken();
            }
            if (culprit != place) {
                reading.errors().removed().add(culprit);
            }
            return into != null || !handledType().isPrimitive() ? into : ClassUtil.defaultValue(handledType());
        } finally {
            reading.leave(frame);
        }
    }

    /** A deserializer of the application's own need not say what it handles. */
    @Override
    public Class<?> handledType() {
        Class<?> handled = super.handledType();
        return handled == null ? Object.class : handled;
    }

    private @Nullable Object delegate(
            JsonParser parser,
            DeserializationContext context,
            Reading reading,
            @Nullable TypeDeserializer typing,
            @Nullable Object into)
            throws IOException {
        Reading.Frame frame = reading.top();
        if (typing != null) {
            return super.deserializeWithType(parser, context, typing);
        }
        Strictness strictness = watch.strictness();
        if (strictness != null && into == null && !reading.isLenient()) {
            return strictness.read(new Strictness.Value(parser, context, _delegatee, reading, frame.place));
        }
        BeanLayout layout = watch.layout();
        boolean unwrapped = layout != null && watch.unwrapper() != null;
        JsonParser tokens = unwrapped ? UnwrappedMembers.note(parser, context, reading) : parser;
        Object value = into == null ? super.deserialize(tokens, context) : super.deserialize(tokens, context, into);
        if (layout != null) {
            BeanOrigin origin = new BeanOrigin(frame.place, layout, _delegatee, watch.unwrapper());
            UnwrappedMembers.settle(origin, watch.open(), context, reading);
            if (value != null && frame.place.holds() != Place.Holds.SCALAR) {
                reading.origins().add(value, origin);
            }
        }
        return value;
    }

    /** Returns the place that is to blame: the value's own, or one inside it that Jackson names. */
    private Place note(Exception failure, Place place, Reading reading) {
        Place culprit = place;
        if (failure instanceof JsonMappingException mapping) {
            for (JsonMappingException.Reference step : mapping.getPath()) {
                Place inner = step.getFieldName() == null
                        ? culprit.element(step.getIndex())
                        : culprit == place
                                ? BeanLayout.memberFor(_delegatee, place, step.getFieldName())
                                : culprit.find(step.getFieldName());
                if (inner == null || inner.holds() == Place.Holds.NOTHING) {
                    break;
                }
                culprit = inner;
            }
        }
        Violation error = Violation.error(culprit.holds() == Place.Holds.NULL ? "required" : "type");
        String expected = culprit == place ? expectedInsteadOf(place.holds(), reading) : null;
        reading.errors().addUnlessExplained(expected == null ? error : Scalars.wrongType(expected), culprit);
        return culprit;
    }

    private @Nullable String expectedInsteadOf(Place.Holds given, Reading reading) {
        LogicalType type = logicalType();
        BeanLayout layout = watch.layout();
        TypeDeserializer typing = reading.top().typing;
        if (watch.opaque()
                || (layout != null && BeanLayout.takesOtherThanObjects(_delegatee))
                || (typing != null && typing.getTypeInclusion() == JsonTypeInfo.As.WRAPPER_ARRAY)) {
            return null;
        }
        if (type == LogicalType.POJO || type == LogicalType.Map) {
            return given == Place.Holds.OBJECT ? null : "object";
        }
        boolean listed = type == LogicalType.Collection || type == LogicalType.Array;
        return listed && given != Place.Holds.ARRAY ? "array" : null;
    }
}
