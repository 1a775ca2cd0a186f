package dev.forecheck.quarkus.styles;

import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.concurrent.CompletionStage;

/** A sub-resource that is made with {@code new}. */
@Validated
public class Shelf {
    @POST
    @Path("notes")
    public Uni<String> add(Note note) {
        return note.writeLater();
    }

    @POST
    @Path("blocking")
    public String addBlocking(Note note) {
        return note.write();
    }

    @POST
    @Path("stage")
    public CompletionStage<String> addInStage(Note note) {
        return note.writeLater().subscribeAsCompletionStage();
    }
}
