package dev.forecheck.validation.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.impl.ReadableObjectId;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.model.Place;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One pass of Jackson over a document: where it stands, and what it has found. */
final class Reading {
    private final PlaceParser parser;
    private final Origins origins;
    private final BindingErrors errors;
    private final boolean fromTree;
    private final boolean lenient;
    private final Map<Place, ReadableObjectId> forwardIds = new LinkedHashMap<>();
    private Frame top;

    /** A value that a deserializer is working on. */
    static final class Frame {
        final @Nullable Frame outer;
        final Place place;
        final @Nullable TypeDeserializer typing;
        /** Inside the application's own deserializers, which may count on Jackson's leniency and exceptions. */
        boolean unwatched;
        /** The members that this object passed on to its unwrapped parts, and whether one of those took them. */
        @Nullable
        Map<Place, Boolean> passedOn;

        Frame(@Nullable Frame outer, Place place, @Nullable TypeDeserializer typing) {
            this.outer = outer;
            this.place = place;
            this.typing = typing;
        }

        boolean isTypeId(String name) {
            return (typing != null && name.equals(typing.getPropertyName()))
                    || (outer != null && outer.place == place && outer.isTypeId(name));
        }
    }

    /** @param lenient whether Jackson may coerce values and ignore members, as the application has set it up */
    Reading(PlaceParser parser, Origins origins, BindingErrors errors, boolean fromTree, boolean lenient) {
        this.lenient = lenient;
        this.parser = parser;
        this.origins = origins;
        this.errors = errors;
        this.fromTree = fromTree;
        this.top = new Frame(null, origins.root(), null);
    }

    /** Null where nothing is watched. A deserializer that the application shares also runs for its plain mapper. */
    static @Nullable Reading of(DeserializationContext context) {
        Reading reading = context instanceof BindingContext ours ? ours.reading() : null;
        return reading == null || reading.top.unwatched ? null : reading;
    }

    PlaceParser parser() {
        return parser;
    }

    Origins origins() {
        return origins;
    }

    BindingErrors errors() {
        return errors;
    }

    boolean isFromTree() {
        return fromTree;
    }

    boolean isLenient() {
        return lenient;
    }

    Frame top() {
        return top;
    }

    Frame enter(Place place, @Nullable TypeDeserializer typing) {
        top = new Frame(top, place, typing);
        return top;
    }

    void leave(Frame frame) {
        top = requireNonNull(frame.outer);
    }

    /** The place of the value at which a parser stands, be it ours or one that replays a buffer. */
    Place placeAt(JsonParser tokens) throws IOException {
        if (top.typing != null && top.typing.getTypeInclusion() == JsonTypeInfo.As.EXTERNAL_PROPERTY) {
            return top.place;
        }
        if (parser.feeds(tokens)) {
            return parser.place();
        }
        JsonToken token = tokens.currentToken();
        if (token == null || token == JsonToken.FIELD_NAME || token.isStructEnd()) {
            return top.place;
        }
        JsonStreamContext context = tokens.getParsingContext();
        return placeIn(token.isStructStart() ? context.getParent() : context);
    }

    /** The member of this very name instance, or else the one of that name in the current object. */
    Place member(String name) {
        Place exact = parser.placeOf(name);
        return exact != null ? exact : top.place.member(name, 0);
    }

    void awaitId(Place place, @Nullable ReadableObjectId id) {
        if (id != null && !forwardIds.containsValue(id)) {
            forwardIds.put(place, id);
        }
    }

    void refuseUnresolvedIds() {
        forwardIds.forEach((place, id) -> {
            if (id.resolve() == null) {
                errors.add(Violation.error("type"), place);
            }
        });
        errors.addUnlessExplained(Violation.error("type"), origins.root());
    }

    private Place placeIn(@Nullable JsonStreamContext context) {
        // By name first: a buffer's outermost context need not know that it is in an object.
        Place member = context == null ? null : parser.placeOf(context.getCurrentName());
        if (member != null) {
            return member;
        }
        return context != null && context.inArray()
                ? placeIn(context.getParent()).element(context.getCurrentIndex())
                : top.place;
    }
}
