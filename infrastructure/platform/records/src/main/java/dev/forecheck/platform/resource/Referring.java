package dev.forecheck.platform.resource;

/**
 * Implemented by a lookup whose records belong to another context, to tell clients which route serves those records.
 */
public interface Referring {

    /** Returns the path of the resource that the lookup refers to, such as {@code /api/hr/employees}. */
    String route();
}
