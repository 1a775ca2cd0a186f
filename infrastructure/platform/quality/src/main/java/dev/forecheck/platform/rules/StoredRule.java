package dev.forecheck.platform.rules;

import dev.forecheck.platform.storage.JsonText;
import dev.forecheck.platform.storage.Listed;
import dev.forecheck.platform.storage.Searched;
import dev.forecheck.platform.storage.StoredRecord;
import jakarta.persistence.Column;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import org.jspecify.annotations.Nullable;

/**
 * Maps a validation rule that an administrator has written and that is stored in the database. Each bounded context
 * maps it to its own {@code rules} table by declaring an empty entity subclass.
 */
@MappedSuperclass
public abstract class StoredRule implements StoredRecord {
    @Id
    String foldedKey;

    String search;

    String code;

    @Listed
    @Searched
    String resource;

    @Listed
    @Searched
    String field;

    @Listed
    @Enumerated(EnumType.STRING)
    @Column(name = "check_kind")
    Check check;

    @JsonText
    @Nullable
    String value;

    @Listed
    @Enumerated(EnumType.STRING)
    Severity severity;

    @Searched
    @Nullable
    String message;

    @JsonText
    @Column(name = "condition")
    @Nullable
    String when;

    @Listed
    @Nullable
    String site;

    @Override
    public String key() {
        return code;
    }
}
