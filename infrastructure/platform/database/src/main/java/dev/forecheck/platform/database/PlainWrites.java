package dev.forecheck.platform.database;

import io.smallrye.mutiny.Uni;

/** Not for use. Hears, just before the commit, that Hibernate has changed rows by a statement of its own. */
public interface PlainWrites {
    Uni<Void> beforeCommit(String context);
}
