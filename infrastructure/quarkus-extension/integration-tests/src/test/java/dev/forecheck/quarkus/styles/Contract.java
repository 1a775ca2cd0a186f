package dev.forecheck.quarkus.styles;

import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.jboss.resteasy.reactive.RestQuery;

@Path("contract")
public interface Contract {
    enum Order {
        NEW,
        OLD
    }

    @POST
    @Validated
    Uni<String> add(@Valid Note note);

    @GET
    @Validated
    Uni<String> list(@QueryParam("max") @Min(1) Integer limit, @RestQuery Order order);
}
