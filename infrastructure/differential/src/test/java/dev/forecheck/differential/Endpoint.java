package dev.forecheck.differential;

import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Map;

/**
 * The usual resource. One that needs groups, a view or a body such as {@code List<Line>} extends {@link Keeper} and
 * declares its own method: Quarkus would erase the arguments of an inherited {@code T}.
 */
public abstract class Endpoint<T> extends Keeper<T> {
    @POST
    @Validated
    public Uni<Map<String, Boolean>> post(T body) {
        return keep(body);
    }

    /** This and the next are twins, which {@link Twins} compares in compatible mode. */
    @POST
    @Path("plain")
    public Uni<Map<String, Boolean>> plain(@Valid T body) {
        return keep(body);
    }

    @POST
    @Path("adopted")
    @Validated
    public Uni<Map<String, Boolean>> adopted(@Valid T body) {
        return keep(body);
    }
}
