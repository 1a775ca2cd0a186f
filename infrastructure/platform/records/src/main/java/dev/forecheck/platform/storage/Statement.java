package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.UnitOfWork;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Tuple;
import java.util.List;

/**
 * An SQL statement with its arguments. Building it is separate from running it, so that a large one can be built on a
 * worker thread. Only the platform needs this type.
 */
public record Statement(String sql, Tuple arguments) {

    public static Uni<Void> runAll(UnitOfWork work, List<Statement> statements) {
        Uni<Void> all = Uni.createFrom().voidItem();
        for (Statement statement : statements) {
            all = all.call(() -> work.query(statement.sql, statement.arguments));
        }
        return all;
    }
}
