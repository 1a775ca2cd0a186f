package dev.forecheck.platform.storage;

import dev.forecheck.validation.KeyedEntity;

/**
 * An entity with a business key and two hidden fields: its id {@code foldedKey}, and {@code search}, the folded text of
 * its {@link Searched} fields. Keys are folded in Java and stored beside their spelling, so the check and the index
 * compare alike whatever the database's locale.
 *
 * <p>Each context declares those fields in a base class of its own, because Panache lets no class belong to two
 * persistence units.
 */
public interface StoredRecord extends Keyed, KeyedEntity {
    @Override
    String key();
}
