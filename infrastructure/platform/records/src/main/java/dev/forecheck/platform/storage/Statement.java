package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.UnitOfWork;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Tuple;
import java.util.List;

/** SQL with its arguments, built apart from running it so that large ones can be built on a worker. */
public record Statement(String sql, Tuple arguments) {

    public static Uni<Void> runAll(UnitOfWork work, List<Statement> statements) {
        Uni<Void> all = Uni.createFrom().voidItem();
        for (Statement statement : statements) {
            all = all.call(() -> work.query(statement.sql, statement.arguments));
        }
        return all;
    }
}
