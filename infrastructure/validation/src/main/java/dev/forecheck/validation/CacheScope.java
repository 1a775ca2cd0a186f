package dev.forecheck.validation;

/**
 * Keeps the {@link Lookup#caching caches} of lookups apart, as tenants need them. Declare at most one bean of this type.
 */
public interface CacheScope {
    /** Asked on the request's Vert.x context. Runs with equal answers share caches, and there should be few such. */
    Object current();
}
