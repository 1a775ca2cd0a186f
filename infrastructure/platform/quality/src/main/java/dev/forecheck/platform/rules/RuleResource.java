package dev.forecheck.platform.rules;

import dev.forecheck.platform.access.Level;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.Resource;
import java.util.Optional;

/**
 * Serves the stored rules of one bounded context at {@code /api/{context}/rules}, where only administrators may write
 * them. A context declares a bean that extends this class for its own {@link StoredRule} entity.
 */
public abstract class RuleResource<E extends StoredRule> extends Resource<E, RuleInput> {

    protected RuleResource(Contexts contexts, Class<E> entity) {
        super(contexts, "rules", entity, RuleInput.class);
    }

    @Override
    public Optional<Level> writeLevel() {
        return Optional.of(Level.ADMIN);
    }
}
