package dev.forecheck.validation.internal.patch;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.forecheck.validation.Patch;
import dev.forecheck.validation.internal.binding.BindingResult;
import dev.forecheck.validation.internal.binding.JsonSyntax;
import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.engine.RunInput;
import dev.forecheck.validation.internal.engine.RunOptions;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Patch} as the client sent it. Its methods work only after validation has merged it with the stored record.
 */
public final class MergePatch<T> implements Patch<T> {
    private final ObjectNode document;
    private final JavaType type;
    private final @Nullable ObjectMapper mapper;
    private final @Nullable Class<?> view;
    private @Nullable EntityUpdate update;

    /**
     * Deserializes a patch by keeping its JSON tree, together with the mapper and the view with which it is bound
     * later.
     */
    public static final class Deserializer extends JsonDeserializer<Patch<?>> implements ContextualDeserializer {
        private final JavaType type;

        public Deserializer() {
            this(TypeFactory.unknownType());
        }

        private Deserializer(JavaType type) {
            this.type = type;
        }

        @Override
        public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
            return new Deserializer(context.getContextualType().containedTypeOrUnknown(0));
        }

        @Override
        public Patch<?> deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            if (!parser.isExpectedStartObjectToken()) {
                return context.reportInputMismatch(Patch.class, "A patch must be a JSON object");
            }
            ObjectMapper mapper = parser.getCodec() instanceof ObjectMapper own ? own : null;
            return new MergePatch<>(
                    JsonSyntax.EXACT_DECIMALS_READER.readTree(parser), type, mapper, context.getActiveView());
        }
    }

    /**
     * Creates a patch that has not been merged with a stored record yet.
     *
     * @param mapper the mapper to bind with, or null for the application's default one
     */
    public MergePatch(ObjectNode document, JavaType type, @Nullable ObjectMapper mapper, @Nullable Class<?> view) {
        this.document = document;
        this.type = type;
        this.mapper = mapper;
        this.view = view;
    }

    /**
     * Configures a validation run to merge this patch with the stored record, once that is loaded, and to validate the
     * merged object.
     *
     * @param lenient whether Jackson binds as the application has configured it, without the strict checks
     * @param input creates the run's input from the merged body
     */
    public void registerMerge(
            RunOptions options, Engine engine, boolean lenient, Function<BindingResult, RunInput> input) {
        ObjectMapper used = requireNonNullElse(mapper, engine.mapper());
        PatchMerger merger = new PatchMerger(
                engine.models(),
                engine.binder(used),
                used,
                view == null ? used.reader() : used.readerWithView(view),
                lenient);
        options.setPatchMerge((stored, batcher) -> {
            BindingResult bound = merger.merge(document, type, stored);
            Object merged = bound.value();
            RunInput whole = input.apply(bound).replacing(stored);
            if (merged == null || !bound.errors().isEmpty()) {
                return Uni.createFrom().item(whole);
            }
            PatchChecks checks = new PatchChecks(merger, batcher);
            update = new EntityUpdate(merger, merged, document, batcher, checks);
            return checks.check(merged, document, stored)
                    .map(errors -> new RunInput(
                            whole.binding(),
                            Stream.concat(whole.priorErrors().stream(), errors.stream())
                                    .toList(),
                            stored,
                            whole.number(),
                            false));
        });
    }

    @Override
    // The unchecked cast is safe, because the result of merging the patch was bound as a T.
    @SuppressWarnings("unchecked")
    public T merged() {
        return (T) update().merged();
    }

    @Override
    public boolean has(String property) {
        return update().isSent(property);
    }

    @Override
    public <E> E applyTo(E entity) {
        update().applyTo(entity);
        return entity;
    }

    private EntityUpdate update() {
        if (update == null) {
            throw new IllegalStateException(
                    "This patch has not been validated; take it in a @Validated method that has a @Replaces parameter");
        }
        return update;
    }
}
