package dev.forecheck.platform.tests.panache;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.tests.rental.Rental;
import dev.forecheck.platform.tests.rental.Shop;
import dev.forecheck.validation.Validated;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;

/** These endpoints write a record with lines, a generated key and a life cycle through Panache. */
@Path("/api/rental/probes/of/rentals")
public class RentalProbe {
    @POST
    @Validated
    @WithTransaction(Shop.NAME)
    public Uni<Rental> place(Rental.Input input) {
        Rental rental = entity(
                input.member(),
                input.lines().stream()
                        .map(line -> line(line.tool(), line.quantity()))
                        .toList());
        return rental.<Rental>persistAndFlush().invoke(() -> rental.lines.add(line(rental.lines.get(0).tool, 5)));
    }

    @POST
    @Path("{number}")
    @WithTransaction(Shop.NAME)
    public Uni<Rental> change(String number, @RestQuery Integer quantity, @RestQuery Rental.Status status) {
        return Rental.<Rental>findById(number).invoke(rental -> {
            rental.lines.get(0).quantity = Objects.requireNonNullElse(quantity, rental.lines.get(0).quantity);
            rental.status = Objects.requireNonNullElse(status, rental.status);
        });
    }

    @POST
    @Path("unchecked")
    @WithTransaction(Shop.NAME)
    public Uni<Rental> unchecked(JsonNode body) {
        Rental rental = entity(
                body.path("member").asText(),
                List.of(line(body.at("/lines/0/tool").asText(), 1)));
        rental.guarantor = body.path("guarantor").asText();
        return rental.persist();
    }

    private static Rental entity(String member, List<Rental.Line> lines) {
        Rental rental = new Rental();
        rental.member = member;
        rental.lines = new ArrayList<>(lines);
        return rental;
    }

    private static Rental.Line line(String tool, int quantity) {
        Rental.Line line = new Rental.Line();
        line.tool = tool;
        line.quantity = quantity;
        return line;
    }
}
