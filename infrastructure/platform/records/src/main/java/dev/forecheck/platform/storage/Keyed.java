package dev.forecheck.platform.storage;

/** What a reference's lookup finds. */
public interface Keyed {

    /** The key in its stored spelling. */
    String key();
}
