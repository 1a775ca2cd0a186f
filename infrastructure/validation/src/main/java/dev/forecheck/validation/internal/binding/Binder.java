package dev.forecheck.validation.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.deser.UnresolvedForwardReference;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.model.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Binds with the deserializers and settings of one mapper. They run unchanged, each inside a
 * {@link WatchedDeserializer}, so that one bad value hides no other. The mapper itself is not touched.
 */
public final class Binder {
    /** Some errors cost Jackson the enclosing object. It then reads the document again without the culprits. */
    private static final int MOST_READINGS = 20;

    private final ObjectMapper mapper;
    private final BindingContext blueprint;

    private interface Tokens {
        JsonParser open() throws IOException;
    }

    public Binder(ObjectMapper mapper) {
        this.mapper = mapper;
        this.blueprint = new BindingContext(Watching.factoryLike(mapper));
    }

    public Bound bind(JsonNode document, Type type) {
        return bind(() -> document.traverse(mapper), type, mapper.reader(), true);
    }

    /**
     * Throws a {@link Problem} if the body is no JSON.
     *
     * @param reader of this binder's mapper; it brings the view and the features
     */
    public Bound bind(byte[] body, Type type, ObjectReader reader) {
        JsonSyntax.check(body, reader);
        return bind(() -> reader.createParser(body), type, reader, false);
    }

    private Bound bind(Tokens tokens, Type declared, ObjectReader reader, boolean fromTree) {
        JavaType type = mapper.constructType(declared);
        BindingErrors errors = new BindingErrors();
        Place root = Place.root();
        for (int count = 1; ; count++) {
            int removed = errors.removed().size();
            Origins origins = new Origins(root);
            Object value;
            try (PlaceParser parser = new PlaceParser(tokens.open(), root, Set.copyOf(errors.removed()))) {
                value = read(new Reading(parser, origins, errors, fromTree), type, reader);
            } catch (InvalidDefinitionException e) {
                throw new IllegalStateException("Jackson cannot bind " + type, e);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            if (errors.removed().size() == removed || errors.isFull() || count == MOST_READINGS) {
                if (value == null && errors.all().isEmpty()) {
                    errors.add(Violation.error("required"), root);
                }
                return new Bound(value, origins, errors.all());
            }
        }
    }

    private @Nullable Object read(Reading reading, JavaType type, ObjectReader reader) throws IOException {
        PlaceParser parser = reading.parser();
        BindingContext context = blueprint.createInstance(reader.getConfig(), parser, reader.getInjectableValues());
        context.serve(reading);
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
            reading.refuseUnresolvedIds();
        } catch (IOException | RuntimeException e) {
            reading.errors()
                    .addUnlessExplained(
                            Violation.error("type"), reading.origins().root());
        }
        return value;
    }
}
