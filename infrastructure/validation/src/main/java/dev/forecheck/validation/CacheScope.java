package dev.forecheck.validation;

/**
 * A CDI bean that partitions the {@link Lookup#caching caches} of lookups, for example by tenant. Declare at most one
 * bean of this type.
 */
public interface CacheScope {
    /**
     * Returns the cache partition of the current request, and is called on the request's Vert.x context. Runs that get
     * equal values share caches, so the number of distinct values should be small.
     */
    Object current();
}
