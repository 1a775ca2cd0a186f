package dev.forecheck.validation.internal.binding;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.deser.UnresolvedForwardReference;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.DocumentLocation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Binds JSON with the deserializers and settings of one mapper, and collects every binding error. The deserializers run
 * unchanged, each inside a {@link TrackingDeserializer}, so that one bad value hides no other. The mapper itself is not
 * modified.
 */
public final class Binder {
    /**
     * Some errors make Jackson lose the enclosing object. The document is then bound again without the offending
     * values, at most this many times.
     */
    private static final int MAX_PASSES = 20;

    private final ObjectMapper mapper;
    private final BindingContext contextPrototype;

    /**
     * This factory's parsers enforce the nesting limit, so that a fast binding (one that tracks no locations and stops
     * at the first error) needs no separate syntax check.
     */
    private final JsonFactory depthLimitedFactory;

    /**
     * Root deserializers are cached, because Jackson would otherwise search the annotations of a body's class on each
     * request.
     */
    private final Map<JavaType, JsonDeserializer<Object>> rootDeserializers = new ConcurrentHashMap<>();

    private interface ParserSource {
        JsonParser open() throws IOException;
    }

    public Binder(ObjectMapper mapper) {
        this.mapper = mapper;
        this.contextPrototype = new BindingContext(TrackingModifier.trackingFactoryFor(mapper));
        JsonFactory own = mapper.getFactory();
        int depth = Math.min(
                JsonSyntax.MAX_NESTING_DEPTH, own.streamReadConstraints().getMaxNestingDepth());
        this.depthLimitedFactory = own.copy()
                .setCodec(mapper)
                .setStreamReadConstraints(own.streamReadConstraints()
                        .rebuild()
                        .maxNestingDepth(depth)
                        .build());
    }

    /**
     * Binds a JSON tree as the mapper would. A record of plain values is bound without tracking locations, and is bound
     * a second time only if a violation needs a location.
     */
    public BindingResult bind(JsonNode document, Type type) {
        ObjectReader reader = mapper.reader();
        Object value = type instanceof Class<?> record && ValueRecords.isValueRecord(record)
                ? readFast(() -> document.traverse(mapper), mapper.constructType(type), reader, true)
                : null;
        return value == null
                ? bind(document, type, reader, false)
                : new BindingResult(
                        value,
                        new ValueOrigins(
                                () -> bind(document, type, reader, false).origins()),
                        List.of());
    }

    /**
     * Binds a JSON tree with this reader, tracking the location of every value.
     *
     * @param lenient whether Jackson may coerce values and ignore members, as the application has configured it
     */
    public BindingResult bind(JsonNode document, Type type, ObjectReader reader, boolean lenient) {
        return bind(() -> document.traverse(mapper), type, reader, true, lenient);
    }

    /**
     * Returns the JSON members of a type, or null unless Jackson binds the type from an object that has one member for
     * each property and no type id.
     */
    public @Nullable JsonMembers membersOf(JavaType type, ObjectReader reader) {
        try {
            JsonDeserializer<Object> found =
                    contextPrototype.createDummyInstance(reader.getConfig()).findRootValueDeserializer(type);
            return found instanceof TrackingDeserializer tracking
                    ? tracking.members(reader.getConfig().getActiveView())
                    : null;
        } catch (JsonMappingException notMeantForJackson) {
            return null;
        }
    }

    /**
     * Binds a request body, tracking the location of every value. Throws a {@link Problem} if the body is not valid
     * JSON.
     *
     * @param reader a reader of this binder's mapper, which supplies the view and the features
     */
    public BindingResult bind(byte[] body, Type type, ObjectReader reader) {
        JsonSyntax.check(body, reader);
        return bind(() -> reader.createParser(body), type, reader, false, false);
    }

    /**
     * Binds a request body as strictly as {@link #bind}, but without tracking locations. Returns null at the first
     * error, and leaves reporting it to a full binding.
     */
    public @Nullable Object bindFast(byte[] body, JavaType type, ObjectReader reader) {
        return readFast(
                () -> reader.getConfig()
                        .initialize(depthLimitedFactory.createParser(body))
                        .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION),
                type,
                reader,
                false);
    }

    private @Nullable Object readFast(ParserSource source, JavaType type, ObjectReader reader, boolean fromTree) {
        try (JsonParser parser = source.open()) {
            JsonToken first = parser.nextToken();
            if (first == null || first == JsonToken.VALUE_NULL) {
                return null;
            }
            BindingContext context =
                    contextPrototype.createInstance(reader.getConfig(), parser, reader.getInjectableValues());
            context.setFast(true);
            context.setFromTree(fromTree);
            JsonDeserializer<Object> root = rootDeserializers.get(type);
            if (root == null) {
                root = context.findRootValueDeserializer(type);
                rootDeserializers.put(type, root);
            }
            Object value = context.readRootValue(parser, type, root, null);
            context.checkUnresolvedObjectId();
            return parser.getParsingContext().inRoot() && parser.nextToken() == null ? value : null;
        } catch (IOException | RuntimeException reportedByFullBinding) {
            return null;
        }
    }

    private BindingResult bind(
            ParserSource source, Type declared, ObjectReader reader, boolean fromTree, boolean lenient) {
        JavaType type = mapper.constructType(declared);
        BindingErrors errors = new BindingErrors();
        DocumentLocation root = DocumentLocation.root();
        for (int count = 1; ; count++) {
            int removed = errors.skipped().size();
            ValueOrigins origins = new ValueOrigins(root);
            Object value;
            try (LocationTrackingParser parser =
                    new LocationTrackingParser(source.open(), root, Set.copyOf(errors.skipped()))) {
                value = read(new BindingPass(parser, origins, errors, fromTree, lenient), type, reader);
            } catch (InvalidDefinitionException e) {
                throw new IllegalStateException("Jackson cannot bind " + type, e);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            if (errors.skipped().size() == removed || errors.isFull() || count == MAX_PASSES) {
                if (value == null && errors.all().isEmpty()) {
                    errors.add(Violation.error("required"), root);
                }
                return new BindingResult(value, origins, errors.all());
            }
        }
    }

    private @Nullable Object read(BindingPass pass, JavaType type, ObjectReader reader) throws IOException {
        LocationTrackingParser parser = pass.parser();
        BindingContext context =
                contextPrototype.createInstance(reader.getConfig(), parser, reader.getInjectableValues());
        context.setPass(pass);
        JsonDeserializer<Object> deserializer = context.findRootValueDeserializer(type);
        if (parser.nextToken() == JsonToken.VALUE_NULL) {
            return null;
        }
        Object value = null;
        try {
            value = context.readRootValue(parser, type, deserializer, null);
            context.checkUnresolvedObjectId();
        } catch (InvalidDefinitionException e) {
            throw e;
        } catch (UnresolvedForwardReference e) {
            pass.reportUnresolvedIds();
        } catch (IOException | RuntimeException e) {
            pass.errors()
                    .addUnlessAlreadyReported(
                            Violation.error("type"), pass.origins().root());
        }
        return value;
    }
}
