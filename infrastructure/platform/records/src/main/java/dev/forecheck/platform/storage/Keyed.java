package dev.forecheck.platform.storage;

/**
 * Represents an object with a business key, such as a customer's code. The lookup that validates a reference field
 * returns such objects, so that the field can be stored with the key spelt as the referenced object spells it.
 */
public interface Keyed {

    /** Returns the key, spelt exactly as it is stored. */
    String key();
}
