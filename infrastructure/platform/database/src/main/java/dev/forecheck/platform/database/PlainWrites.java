package dev.forecheck.platform.database;

import io.smallrye.mutiny.Uni;

/**
 * Receives a call just before a commit if Hibernate has changed rows with statements of its own, such as HQL or native
 * updates, which bypass the platform's write path. Only the platform implements this interface.
 */
public interface PlainWrites {
    Uni<Void> beforeCommit(String context);
}
