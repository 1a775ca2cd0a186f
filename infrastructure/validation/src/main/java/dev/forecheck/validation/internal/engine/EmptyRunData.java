package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Found;
import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Lookup;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the loaded data of a call that had only constraints that need no data and met them (the fast path), so
 * that nothing was loaded for it.
 */
final class EmptyRunData implements Loaded {
    private final Engine engine;
    private @Nullable Loaded emptyRun;

    EmptyRunData(Engine engine) {
        this.engine = engine;
    }

    @Override
    public <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup) {
        return emptyRun().found(lookup);
    }

    @Override
    public <E extends KeyedEntity> Found<String, E> foundEntities(Class<E> entity) {
        return emptyRun().foundEntities(entity);
    }

    private Loaded emptyRun() {
        if (emptyRun == null) {
            emptyRun = new Run(engine, new RunOptions(), null).data();
        }
        return emptyRun;
    }
}
