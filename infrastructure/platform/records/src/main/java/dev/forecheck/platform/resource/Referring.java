package dev.forecheck.platform.resource;

/** A lookup of another context's records, which says where those are served. */
public interface Referring {

    String route();
}
