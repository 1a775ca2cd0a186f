package dev.forecheck.validation.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import dev.forecheck.validation.internal.location.DocumentLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A JSON parser that knows the location of its current token, and that leaves out the values at the skipped locations.
 *
 * <p>Jackson buffers the tokens of polymorphic, unwrapped and creator-made objects, and replays them from another
 * parser. Only the {@code String} instance of a member's name survives that. So each member's name gets an instance of
 * its own, by which {@link #locationOf} finds the member again.
 */
final class LocationTrackingParser extends JsonParserDelegate {
    private final DocumentLocation root;
    private final Set<DocumentLocation> skipped;
    private final List<DocumentLocation> members = new ArrayList<>();
    private final IdentityHashMap<String, DocumentLocation> byNameInstance = new IdentityHashMap<>(0);
    private int indexedCount;
    private DocumentLocation current;
    private @Nullable DocumentLocation container;
    private @Nullable DocumentLocation member;
    /** This array counts, for each open object or array, how many children have been read. */
    private int[] childCounts = new int[8];

    private int depth;

    LocationTrackingParser(JsonParser tokens, DocumentLocation root, Set<DocumentLocation> skipped) {
        super(tokens);
        this.root = root;
        this.current = root;
        this.skipped = skipped;
    }

    /** Returns the location of the current token. At a member's name, that is the location of the enclosing object. */
    DocumentLocation location() {
        return current;
    }

    /**
     * Returns whether the other parser's current token comes directly from this parser, and is not replayed from a
     * buffer.
     */
    boolean isSourceOf(JsonParser other) {
        return other == this || other.getParsingContext() == getParsingContext();
    }

    @Nullable
    DocumentLocation locationOf(@Nullable String name) {
        for (; indexedCount < members.size(); indexedCount++) {
            byNameInstance.put(members.get(indexedCount).segment(), members.get(indexedCount));
        }
        return byNameInstance.get(name);
    }

    /** Returns whether the parser has entered the object or array at this location and has not yet left it. */
    boolean isInside(DocumentLocation location) {
        for (DocumentLocation open = container; open != null; open = open.parent()) {
            if (open == location) {
                return true;
            }
        }
        return false;
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
        while (true) {
            JsonToken token = delegate.nextToken();
            if (token == null) {
                return null;
            }
            if (token.isStructEnd()) {
                leave();
                return token;
            }
            if (token == JsonToken.FIELD_NAME) {
                current = requireNonNull(container);
                member = current.addOrGetChild(childCounts[depth]++, new String(delegate.currentName()));
                members.add(member);
                if (skipped.isEmpty() || !skipped.contains(member)) {
                    return token;
                }
                member = null;
                delegate.nextToken();
            } else {
                current = member != null
                        ? member
                        : container == null ? root : container.addOrGetChild(childCounts[depth]++, null);
                member = null;
                if (skipped.isEmpty() || !skipped.contains(current)) {
                    enter(token);
                    return token;
                }
            }
            delegate.skipChildren();
        }
    }

    @Override
    public @Nullable JsonToken nextValue() throws IOException {
        JsonToken token = nextToken();
        return token == JsonToken.FIELD_NAME ? nextToken() : token;
    }

    @Override
    public JsonParser skipChildren() throws IOException {
        if (hasCurrentToken() && currentToken().isStructStart()) {
            delegate.skipChildren();
            leave();
        }
        return this;
    }

    @Override
    public @Nullable String currentName() throws IOException {
        return member != null ? member.segment() : delegate.currentName();
    }

    private void enter(JsonToken token) throws IOException {
        current.setKind(
                switch (token) {
                    case START_OBJECT -> DocumentLocation.JsonKind.OBJECT;
                    case START_ARRAY -> DocumentLocation.JsonKind.ARRAY;
                    case VALUE_NULL -> DocumentLocation.JsonKind.NULL;
                    default ->
                        PreboundValue.at(delegate) == null
                                ? DocumentLocation.JsonKind.SCALAR
                                : DocumentLocation.JsonKind.ABSENT;
                });
        if (token.isStructStart()) {
            container = current;
            if (++depth == childCounts.length) {
                childCounts = Arrays.copyOf(childCounts, 2 * depth);
            }
            childCounts[depth] = 0;
        }
    }

    private void leave() {
        current = requireNonNull(container);
        container = current.parent();
        depth--;
    }
}
