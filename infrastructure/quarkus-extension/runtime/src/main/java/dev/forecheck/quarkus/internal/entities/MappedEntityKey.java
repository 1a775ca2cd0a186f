package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.internal.model.EntityField;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.RuleAnnotation;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a JPA entity that a rule compares. Keys that compare the same fields in the same way are equal, so
 * their rules share a query.
 */
final class MappedEntityKey implements EntityKey {
    private final Class<?> entity;
    private final RuleAnnotation rule;
    private final List<MappedField> fields;
    private final Set<String> fetched;
    private final boolean isId;
    private final boolean includesId;
    private final String name;
    private final String signature;

    MappedEntityKey(Class<?> entity, RuleAnnotation rule, List<MappedField> fields) {
        this(entity, rule, fields, Set.of());
    }

    private MappedEntityKey(Class<?> entity, RuleAnnotation rule, List<MappedField> fields, Set<String> fetched) {
        this.fetched = fetched;
        this.entity = entity;
        this.rule = rule;
        this.fields = List.copyOf(fields);
        this.isId = paths(fields.get(0).columns()).equals(paths(id().columns()));
        this.includesId = paths(columns()).containsAll(paths(id().columns()));
        this.name = fields.get(0).qualifiedName(entity);
        this.signature =
                entity.getName() + " " + rule.kind() + paths(columns()) + rule.ignoreCase() + fetched + rule.where();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Class<?> entity() {
        return entity;
    }

    @Override
    public RuleKind kind() {
        return rule.kind();
    }

    @Override
    public boolean ignoreCase() {
        return rule.ignoreCase();
    }

    /** Returns the rule's HQL condition, or the empty string if it has none. */
    String where() {
        return rule.where();
    }

    @Override
    public List<EntityField> fields() {
        return Collections.unmodifiableList(fields);
    }

    @Override
    public boolean isId() {
        return isId;
    }

    @Override
    public boolean includesId() {
        return includesId;
    }

    @Override
    public boolean acceptsType(Class<?> type) {
        return fields.get(0).acceptsType(type) || entity.isAssignableFrom(type);
    }

    @Override
    public EntityKey withFetched(Set<String> properties) {
        return new MappedEntityKey(entity, rule, fields, properties);
    }

    /** Returns the lazy values of this entity that are to be fetched with it and are not loaded yet. */
    List<Object> lazyValuesIn(Object loaded) {
        return fetched.stream()
                .flatMap(property ->
                        Stream.ofNullable(PersistentAttribute.of(entity).get(property)))
                .flatMap(attribute -> Stream.ofNullable(attribute.valueIn(loaded)))
                .filter(value -> PersistentAttribute.unproxyIfLoaded(value) == null)
                .toList();
    }

    /** Returns whether the key is a single column that the mapping declares as the id or as unique. */
    boolean isIndexed() {
        List<PersistentAttribute> steps = fields.get(0).steps();
        return columns().size() == 1
                && (isId || (steps.size() == 1 && steps.get(0).isUniqueColumn()));
    }

    List<MappedField> mappedFields() {
        return fields;
    }

    MappedField id() {
        return MappedField.idOf(entity);
    }

    /** Returns the columns of the annotated value, followed by those of the rule's scope. */
    List<KeyColumn> columns() {
        return fields.stream().flatMap(field -> field.columns().stream()).toList();
    }

    @Override
    public int hashCode() {
        return signature.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof MappedEntityKey that && signature.equals(that.signature));
    }

    private static List<String> paths(List<KeyColumn> columns) {
        return columns.stream().map(KeyColumn::path).toList();
    }
}
