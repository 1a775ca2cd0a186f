package dev.forecheck.quarkus.verdicts;

import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;

/** Stores the same inputs with and without validation. */
@Path("verdicts")
public class Writes {
    @Inject
    Database database;

    @POST
    @Validated
    public Uni<Void> validated(List<Write> inputs) {
        return database.sessions.withTransaction(session -> store(inputs, session));
    }

    /** The oracle: it makes the real write and takes it back. A refusal by an index or a foreign key is a 409. */
    @POST
    @Path("unvalidated")
    public Uni<jakarta.ws.rs.core.Response> unvalidated(List<Write> inputs) {
        return database.sessions
                .withTransaction((session, transaction) -> {
                    transaction.markForRollback();
                    return store(inputs, session).call(session::flush);
                })
                .replaceWith(204)
                .onFailure(Writes::isRefusal)
                .recoverWithItem(409)
                .map(status -> jakarta.ws.rs.core.Response.status(status).build());
    }

    /** Hibernate itself finds a repeated or unknown id that was assigned, before the database can. */
    private static boolean isRefusal(Throwable failure) {
        return failure.toString().matches("(?s).*(\\(2350[35]\\)|NonUniqueObjectException|Transient).*");
    }

    private static Uni<Void> store(List<Write> inputs, Mutiny.Session session) {
        Uni<?> all = Uni.createFrom().voidItem();
        for (Write input : inputs) {
            all = all.chain(() -> input.store(session));
        }
        return all.replaceWithVoid();
    }
}
