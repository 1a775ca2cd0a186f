package dev.forecheck.quarkus.verdicts;

import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Stores the same inputs with and without validation. */
@Path("verdicts")
public class Writes {
    @Inject
    Database database;

    @POST
    @Validated
    public Uni<Void> validated(List<Write> inputs) {
        return database.inTransaction(session -> store(inputs, session));
    }

    /** The oracle: it makes the real write and takes it back. A refusal by an index or a foreign key is a 409. */
    @POST
    @Path("unvalidated")
    public Uni<jakarta.ws.rs.core.Response> unvalidated(List<Write> inputs) {
        return database.inTransaction(
                        session -> store(inputs, session).call(session::flush).invoke(session::takeBack))
                .replaceWith(204)
                .onFailure(Writes::isRefusal)
                .recoverWithItem(409)
                .map(status -> jakarta.ws.rs.core.Response.status(status).build());
    }

    /** Hibernate itself finds a repeated or unknown id that was assigned, before the database can. */
    private static boolean isRefusal(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException sql
                        ? isIndexOrForeignKey(sql)
                        : cause.toString().matches("(?s).*(\\(2350[35]\\)|NonUniqueObjectException|Transient).*"));
    }

    /** MariaDB has one state for all constraints, and error codes of its own. */
    private static boolean isIndexOrForeignKey(SQLException refusal) {
        return refusal.getSQLState().matches("2350[356]") || Set.of(1062, 1452).contains(refusal.getErrorCode());
    }

    private static Uni<Void> store(List<Write> inputs, Store session) {
        Uni<?> all = Uni.createFrom().voidItem();
        for (Write input : inputs) {
            all = all.chain(() -> input.store(session));
        }
        return all.replaceWithVoid();
    }
}
