package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.internal.model.EntityMapping;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Resolves rules that name a {@link KeyedEntity} to the application's lookups, and all other rules through the entity's
 * mapping.
 */
public final class KeyedTargetResolver implements TargetResolver {
    private final EntityMapping mapping;
    private final TargetProvider targetProvider;
    private final Map<Class<?>, LookupTarget> byKey = new ConcurrentHashMap<>();

    /** Supplies the lookup in which a rule on a {@code KeyedEntity} looks its values up. */
    public interface TargetProvider {
        /**
         * This provider accepts every rule. The application's own provider cannot be asked during the build, so rules
         * on keyed entities are checked only at startup.
         */
        TargetProvider AT_BUILD_TIME = rule ->
                Optional.of(new LookupTarget.Provided(rule.entity().getSimpleName(), rule.entity(), null, false));

        /**
         * Returns the lookup for a rule on a {@code KeyedEntity}, or nothing to let the rule query the entity through
         * its mapping. An empty name as the rule's first field means the entity's business key.
         */
        Optional<LookupTarget> target(KeyedEntity.Rule rule);
    }

    public KeyedTargetResolver(EntityMapping mapping, TargetProvider targetProvider) {
        this.mapping = mapping;
        this.targetProvider = targetProvider;
    }

    @Override
    public LookupTarget target(EntityMapping.EntityRule rule) {
        RuleAnnotation written = rule.annotation();
        if (!KeyedEntity.class.isAssignableFrom(written.entity()) || mapping.isEntity(rule.valueType())) {
            return mapping.target(rule);
        }
        boolean unique = written.kind() == EntityKey.RuleKind.UNIQUE;
        String field = written.field().isEmpty() && unique ? rule.property() : written.field();
        List<String> fields =
                Stream.concat(Stream.of(field), written.scope().stream()).toList();
        return targetProvider
                .target(new KeyedEntity.Rule(written.entity(), fields, written.where(), !unique))
                .orElseGet(() -> mapping.target(rule));
    }

    /** Returns the lookup that loads whole entities of this type by their business keys. */
    public LookupTarget byKey(Class<?> entity) {
        LookupTarget known = byKey.get(entity);
        return known != null
                ? known
                : byKey.computeIfAbsent(
                        entity,
                        any -> targetProvider
                                .target(new KeyedEntity.Rule(entity, List.of(""), "", true))
                                .orElseThrow(() -> new IllegalStateException(
                                        "No KeyedEntity.LookupProvider finds " + entity.getName() + " by its key")));
    }
}
