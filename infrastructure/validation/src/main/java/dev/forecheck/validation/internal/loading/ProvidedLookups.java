package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.internal.rules.KeyedTargetResolver;
import dev.forecheck.validation.internal.rules.LookupTarget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Asks the application's {@link KeyedEntity.LookupProvider} for the lookups behind rules on keyed entities. */
public record ProvidedLookups(
        Supplier<Optional<KeyedEntity.LookupProvider>> providers, Function<Class<?>, List<Lookup<?, ?>>> beans)
        implements KeyedTargetResolver.TargetProvider {
    @Override
    public Optional<LookupTarget> target(KeyedEntity.Rule rule) {
        return providers.get().flatMap(provider -> {
            List<String> fields = new ArrayList<>(rule.fields());
            if (fields.get(0).isEmpty()) {
                fields.set(0, provider.keyField(rule.entity()));
            }
            KeyedEntity.Rule named =
                    new KeyedEntity.Rule(rule.entity(), List.copyOf(fields), rule.where(), rule.needsEntity());
            try {
                return provider.lookupFor(named).map(lookup -> targetOf(lookup, named, provider));
            } catch (IllegalArgumentException unsupported) {
                return Optional.of(new LookupTarget.Invalid(String.valueOf(unsupported.getMessage())));
            }
        });
    }

    /**
     * Returns the identifier under which a validation run batches the calls of a lookup from the application's
     * provider. A lookup that is a bean gets the same identifier as for a rule that names its class, so that both rules
     * share the loaded rows.
     */
    private LookupTarget targetOf(Lookup<?, ?> lookup, KeyedEntity.Rule rule, KeyedEntity.LookupProvider provider) {
        return beans.apply(lookup.getClass()).equals(List.of(lookup))
                ? new LookupTarget.OfBean(lookup.getClass())
                : new LookupTarget.Provided(
                        rule.entity().getSimpleName() + "." + rule.fields().get(0),
                        rule.entity(),
                        lookup,
                        !rule.where().isEmpty()
                                && rule.needsEntity()
                                && rule.fields().equals(List.of(provider.keyField(rule.entity()))));
    }
}
