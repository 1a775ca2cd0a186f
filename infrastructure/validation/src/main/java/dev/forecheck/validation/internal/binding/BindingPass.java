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
import dev.forecheck.validation.internal.location.DocumentLocation;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Holds the state of one attempt (pass) by Jackson to bind a JSON document: the current location in the document, where
 * each object so far was read from, and the errors found so far.
 */
final class BindingPass {
    private final LocationTrackingParser parser;
    private final ValueOrigins origins;
    private final BindingErrors errors;
    private final boolean fromTree;
    private final boolean lenient;
    private final Map<DocumentLocation, ReadableObjectId> forwardIds = new LinkedHashMap<>();
    private Frame currentFrame;

    /** A stack frame for one value that a deserializer is currently reading. */
    static final class Frame {
        final @Nullable Frame outer;
        final DocumentLocation location;
        final @Nullable TypeDeserializer typeDeserializer;
        /**
         * Locations and errors are not tracked inside the application's own deserializers, because those may rely on
         * Jackson's leniency and exceptions.
         */
        boolean untracked;
        /**
         * This map holds the JSON members that the object being read has passed on to its {@code @JsonUnwrapped}
         * properties, and for each member whether one of those accepted it.
         */
        @Nullable
        Map<DocumentLocation, Boolean> passedToUnwrapped;

        Frame(@Nullable Frame outer, DocumentLocation location, @Nullable TypeDeserializer typeDeserializer) {
            this.outer = outer;
            this.location = location;
            this.typeDeserializer = typeDeserializer;
        }

        boolean isTypeId(String name) {
            return (typeDeserializer != null && name.equals(typeDeserializer.getPropertyName()))
                    || (outer != null && outer.location == location && outer.isTypeId(name));
        }
    }

    /**
     * Starts a binding pass at the root of the document.
     *
     * @param lenient whether Jackson may coerce values and ignore members, as the application has configured it
     */
    BindingPass(
            LocationTrackingParser parser,
            ValueOrigins origins,
            BindingErrors errors,
            boolean fromTree,
            boolean lenient) {
        this.lenient = lenient;
        this.parser = parser;
        this.origins = origins;
        this.errors = errors;
        this.fromTree = fromTree;
        this.currentFrame = new Frame(null, origins.root(), null);
    }

    /**
     * Returns the state of the current binding attempt that this Jackson context carries, or null where locations and
     * errors are not tracked. A deserializer that the application shares also runs for its plain mapper, which has no
     * such state.
     */
    static @Nullable BindingPass of(DeserializationContext context) {
        BindingPass pass = context instanceof BindingContext ours ? ours.pass() : null;
        return pass == null || pass.currentFrame.untracked ? null : pass;
    }

    LocationTrackingParser parser() {
        return parser;
    }

    ValueOrigins origins() {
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

    Frame currentFrame() {
        return currentFrame;
    }

    Frame enter(DocumentLocation location, @Nullable TypeDeserializer typing) {
        currentFrame = new Frame(currentFrame, location, typing);
        return currentFrame;
    }

    void leave(Frame frame) {
        currentFrame = requireNonNull(frame.outer);
    }

    /**
     * Returns the location of the value at a parser's current token, whether that parser is the tracking one or replays
     * a buffer.
     */
    DocumentLocation locationAt(JsonParser tokens) throws IOException {
        if (currentFrame.typeDeserializer != null
                && currentFrame.typeDeserializer.getTypeInclusion() == JsonTypeInfo.As.EXTERNAL_PROPERTY) {
            return currentFrame.location;
        }
        if (parser.isSourceOf(tokens)) {
            return parser.location();
        }
        JsonToken token = tokens.currentToken();
        if (token == null || token == JsonToken.FIELD_NAME || token.isStructEnd()) {
            return currentFrame.location;
        }
        JsonStreamContext context = tokens.getParsingContext();
        return locationIn(token.isStructStart() ? context.getParent() : context);
    }

    /**
     * Returns the location of the member whose name is this exact {@code String} instance, or else of the member with
     * an equal name in the current object.
     */
    DocumentLocation member(String name) {
        DocumentLocation exact = parser.locationOf(name);
        return exact != null ? exact : currentFrame.location.member(name, 0);
    }

    void addForwardReference(DocumentLocation location, @Nullable ReadableObjectId id) {
        if (id != null && !forwardIds.containsValue(id)) {
            forwardIds.put(location, id);
        }
    }

    void reportUnresolvedIds() {
        forwardIds.forEach((location, id) -> {
            if (id.resolve() == null) {
                errors.add(Violation.error("type"), location);
            }
        });
        errors.addUnlessAlreadyReported(Violation.error("type"), origins.root());
    }

    private DocumentLocation locationIn(@Nullable JsonStreamContext context) {
        // The location is looked up by the JSON member's name first, because when Jackson replays buffered tokens, the
        // outermost parsing context may not know that it is in an object.
        DocumentLocation member = context == null ? null : parser.locationOf(context.getCurrentName());
        if (member != null) {
            return member;
        }
        return context != null && context.inArray()
                ? locationIn(context.getParent()).element(context.getCurrentIndex())
                : currentFrame.location;
    }
}
