package dev.forecheck.differential;

import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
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
}
