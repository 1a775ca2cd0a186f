package dev.forecheck.platform.storage;

import dev.forecheck.validation.KeyedEntity;

/**
 * The entity of a resource. It has a business key and two hidden fields: its id {@code foldedKey}, and {@code search},
 * which holds the normalized text of its key and its {@link Searched} fields.
 *
 * <p>To fold a key is to bring it to one case and Unicode form. Keys are folded in Java and stored next to their
 * original spelling, so validation and the unique index compare them alike whatever the database's locale.
 *
 * <p>Each context declares the hidden fields in a base class of its own, because Panache lets no class belong to two
 * persistence units.
 */
public interface StoredRecord extends Keyed, KeyedEntity {
    @Override
    String key();
}
