package javafaq;

import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Validated;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Its package begins like a framework's. */
@Path("javafaq")
public class Heroes {
    public record Hero(@Unique String name) {}

    @POST
    @Validated
    public void add(Hero hero) {}
}
