package garage;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Patch;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Validated;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("cars")
public class Cars {
    @POST
    @Validated
    @Transactional
    public Car create(@Valid Car car) {
        car.persist();
        return car;
    }

    @PATCH
    @Path("{id}")
    @Validated
    @Transactional
    public Car change(@Replaces(entity = Car.class) @RestPath Long id, Patch<CarInput> patch) {
        return patch.applyTo(Car.findById(id));
    }

    @GET
    @Path("owner")
    @Validated
    public Owner owner(@RestQuery @NotNull @Exists(CarsByPlate.class) String plate) {
        return Car.<Car>find("plate", plate).firstResult().owner;
    }
}
