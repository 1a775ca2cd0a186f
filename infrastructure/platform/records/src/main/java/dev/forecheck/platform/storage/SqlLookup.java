package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookup;

/**
 * The base class of a lookup that queries one context's database. It runs inside the request's transaction if one is
 * open.
 */
public abstract class SqlLookup<K, V> implements Lookup<K, V> {
    final BoundedContext context;

    protected SqlLookup(BoundedContext context) {
        this.context = context;
    }

    protected final UnitOfWork work() {
        return context.work();
    }

    @Override
    public String source() {
        return context.name();
    }

    @Override
    @SuppressWarnings("unchecked")
    public K normalize(K key) {
        if (key instanceof Key composite) {
            return (K) composite.folded();
        }
        return key instanceof String text ? (K) Keys.fold(text) : key;
    }
}
