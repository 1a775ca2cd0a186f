package dev.forecheck.platform.storage;

/**
 * An object with a business key. The lookup behind a reference returns such objects, so that the reference can be
 * stored in the key's own spelling.
 */
public interface Keyed {

    /** Returns the key, spelt exactly as it is stored. */
    String key();
}
