package dev.forecheck.platform.rules;

import dev.forecheck.platform.access.Level;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.Resource;
import java.util.Optional;

/** A context's route {@code rules}. */
public abstract class RuleResource<E extends StoredRule> extends Resource<E, RuleInput> {

    protected RuleResource(Contexts contexts, Class<E> entity) {
        super(contexts, "rules", entity, RuleInput.class);
    }

    @Override
    public Optional<Level> writeLevel() {
        return Optional.of(Level.ADMIN);
    }
}
