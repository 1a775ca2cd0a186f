package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.access.Level;
import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.internal.mapping.Documents;
import dev.forecheck.platform.resource.internal.mapping.Entities;
import dev.forecheck.platform.storage.KeySequence;
import dev.forecheck.platform.storage.Listed;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.platform.storage.Table;
import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Declares a resource: its name, its entity and its input record. A singleton of this type gets routes, lists, audit,
 * stored rules, import, export and its place in OpenAPI. The methods that can be overridden are all optional.
 */
public abstract class Resource<E extends StoredRecord, I extends RecordInput> {
    private final BoundedContext context;
    private final String name;
    private final Class<E> entityType;
    private final Class<I> inputType;
    private final List<Field> fields;
    private final Table<E> table;

    protected Resource(Contexts contexts, String name, Class<E> entityType, Class<I> inputType) {
        this.context = contexts.owning(entityType);
        this.name = name;
        this.entityType = entityType;
        this.inputType = inputType;
        this.fields = Field.of(entityType, inputType);
        this.table = Table.of(entityType);
        table.verify(context);
    }

    /** The role needed to write; empty for a read-only resource. */
    public Optional<Level> writeLevel() {
        return Optional.of(Level.EDIT);
    }

    public Optional<LifeCycle<?>> lifeCycle() {
        return Optional.empty();
    }

    /** Generates the keys of new records that have none. */
    public Optional<KeySequence> keySequence() {
        return Optional.empty();
    }

    /**
     * A lock that every write holds from before its checks until its commit, for rules across rows that no constraint
     * can express.
     */
    protected Optional<String> lock() {
        return Optional.empty();
    }

    /** Fills in defaults that depend on the circumstances, before the document is bound. */
    protected void prepare(ObjectNode document, @Nullable E stored, Write write) {}

    /** Sets the fields that no input has; in an update they start with their stored values. Stored rules see the result even for an invalid input, so any field may be null. */
    protected void complete(E record, Loaded loaded) {}

    /** The same with the input, for work that rules have done {@link Loaded#once} already. */
    protected void complete(E record, I input, Loaded loaded) {
        complete(record, loaded);
    }

    /** The patch that DELETE applies, if records of this kind are kept. */
    protected Optional<ObjectNode> insteadOfDelete(E stored) {
        return Optional.empty();
    }

    /** Further work in the same transaction after records were inserted or deleted. It needs a {@link #lock}. */
    protected Uni<Void> afterInsertOrDelete(List<E> records, boolean deleted, Write write) {
        return Uni.createFrom().voidItem();
    }

    public final BoundedContext context() {
        return context;
    }

    public final String name() {
        return name;
    }

    public final String route() {
        return "/api/" + context.name() + "/" + name;
    }

    public final Class<E> entityType() {
        return entityType;
    }

    public final Class<I> inputType() {
        return inputType;
    }

    public final Table<E> table() {
        return table;
    }

    public final List<Field> fields() {
        return fields;
    }

    public final Field keyField() {
        return fields.get(0);
    }

    /** The field that holds a list of lines, if there is one. */
    public final Optional<Field> linesField() {
        return fields.stream().filter(field -> field.kind() == Field.Kind.LINES).findFirst();
    }

    /** The fields that lists sort and filter by. */
    public final List<Field> listedFields() {
        return Stream.concat(
                        Stream.of(keyField()),
                        fields.stream()
                                .skip(1)
                                .filter(field -> field.attribute().has(Listed.class)))
                .toList();
    }

    /** The record as the API shows it. */
    public final ObjectNode document(E record) {
        return Documents.of(record, fields);
    }

    /** The text of {@link #document}: what answers, ETags and audit entries are all made of. */
    public final String json(E record) {
        return document(record).toString();
    }

    /** The record that this input would be stored as. A key that is yet to be generated is null. */
    public final E build(I input, @Nullable E stored, Loaded loaded) {
        E record = Entities.from(input, entityType, fields, stored == null ? List.of() : List.of(stored), loaded);
        complete(record, input, loaded);
        return record;
    }

    /** Throws a 405 or 403 unless the write is allowed. */
    public final void authorize(Write write) {
        Level level = writeLevel().orElseThrow(() -> new Problem(405, "method-not-allowed"));
        write.caller().require(context.name(), write.history() ? Level.ADMIN : level);
    }
}
