package dev.forecheck.quarkus.market;

import static dev.forecheck.quarkus.Http.errors;
import static dev.forecheck.quarkus.Http.json;
import static dev.forecheck.quarkus.Http.ok;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Validated;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.Query;
import org.jboss.resteasy.reactive.PartType;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The ways into an application other than a JSON body in Jakarta REST. */
@QuarkusTest
class EntryPointsTest {
    public static class Booking {
        @NotBlank
        @Unique(entity = Hall.class)
        public String name;

        @Min(1)
        public int days;
    }

    @GraphQLApi
    @Validated
    public static class Bookings {
        @Query
        public int none() {
            return 0;
        }

        @Mutation
        public boolean book(Booking booking, @Name("stall") @Exists(entity = Stall.class) Long stallId) {
            return true;
        }

        @Mutation
        public Uni<Boolean> bookLater(List<Booking> bookings) {
            return Uni.createFrom().item(true);
        }
    }

    public static class Form {
        @RestForm
        @PartType("application/json")
        @Valid
        public Booking booking;
    }

    @Path("uploads")
    @Validated
    public static class Uploads {
        @POST
        public void add(
                @RestForm @PartType("application/json") @Valid Booking booking, @RestForm @NotBlank String title) {}

        @POST
        @Path("bean")
        public void addBean(@BeanParam Form form) {}

        @PUT
        @Path("{id}")
        public void replace(
                @RestPath @Replaces(entity = Hall.class) Long id,
                @RestForm @PartType("application/json") @Valid Booking booking) {}
    }

    @RestController
    @RequestMapping("/spring")
    @Validated
    public static class SpringStyle {
        @PutMapping("/{id}")
        public void replace(@PathVariable("id") @Replaces(entity = Hall.class) Long id, @RequestBody Booking booking) {}
    }

    @Inject
    HallRepository halls;

    private Long east;

    @BeforeEach
    void storeTwoHalls() {
        east = hall("East");
        hall("West");
    }

    @AfterEach
    @Transactional
    void removeThem() {
        halls.findAll().stream()
                .filter(hall -> Set.of("East", "West").contains(String.valueOf(hall.getName())))
                .forEach(halls::delete);
    }

    @Test
    void graphQlHasAnErrorForEachViolation() {
        assertThat(graphQl("", "book(booking: {name: \"East\", days: 0}, stall: -9)"))
                .containsExactly(
                        "[book] /booking/name not_unique: East is already taken.",
                        "[book] /booking/days range: Must be at least 1.",
                        "[book] /stall not_found: -9 does not exist.");
        assertThat(graphQl("", "bookLater(bookings: [{name: \"100%s\", days: 1}, {name: \"100%s\", days: 1}])"))
                .containsExactly("[bookLater] /bookings/1/name duplicate: 100%s is already used at /bookings/0/name.");
        assertThat(graphQl("", "book(booking: {name: \"Free\", days: 1})")).isEmpty();
    }

    @Test
    void graphQlRefusesADryRun() {
        assertThat(graphQl("?dryRun=true", "book(booking: {name: \"Free\", days: 1})"))
                .singleElement()
                .asString()
                .contains("unknown_field", "dryRun");
    }

    @Test
    void aJsonPartsErrorNamesThePartAndTheField() {
        assertThat(placesIn(part("{'name': 'East', 'days': 0}").post("/uploads")))
                .containsExactly("booking /name", "booking /days", "title null");
        assertThat(placesIn(part("{'name': 'East', 'days': 1}").post("/uploads/bean")))
                .containsExactly("booking /name");
        assertThat(placesIn(part("{'days': 'many'}").put("/uploads/" + east))).containsExactly("booking /days");
        ok(part("{'name': 'East', 'days': 1}").put("/uploads/" + east));
    }

    @Test
    void aSpringControllerIsAnEndpoint() {
        ok(json("{'name': 'East', 'days': 1}").put("/spring/" + east));
        assertThat(errors(json("{'name': 'West', 'days': 1}").put("/spring/" + east)))
                .containsExactly("/name not_unique");
        assertThat(json("{'name': 'Free', 'days': 1}")
                        .put("/spring/" + east + "?dryRun=true")
                        .asString())
                .contains("\"valid\":true");
    }

    private Long hall(String name) {
        Hall hall = new Hall();
        hall.setName(name);
        return halls.save(hall).getId();
    }

    private static RequestSpecification part(String body) {
        return given().multiPart("booking", body.replace('\'', '"'), "application/json");
    }

    private static List<String> placesIn(Response answer) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(422);
        return answer.jsonPath().<Map<String, Object>>getList("errors").stream()
                .map(error -> error.get("parameter") + " " + error.get("pointer"))
                .toList();
    }

    private static List<String> graphQl(String query, String mutation) {
        JsonNode answer = given().contentType("application/json")
                .body(Map.of("query", "mutation { " + mutation + " }"))
                .post("/graphql" + query)
                .as(JsonNode.class);
        return answer.path("errors")
                .valueStream()
                .map(error -> "[" + error.at("/path/0").asText() + "] "
                        + error.at("/extensions/pointer").asText() + " "
                        + error.at("/extensions/code").asText() + ": "
                        + error.path("message").asText())
                .toList();
    }
}
