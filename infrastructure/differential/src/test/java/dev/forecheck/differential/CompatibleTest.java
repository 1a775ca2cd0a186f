package dev.forecheck.differential;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What compatible mode keeps beside the answers to bodies, and how it reports the rules that need data. */
@QuarkusTest
@EnabledIfSystemProperty(named = Twins.SETTING, matches = "true")
class CompatibleTest {
    public record Line(@NotBlank String product, @Min(1) int quantity) {}

    public record Order(@NotBlank String buyer, List<@Valid Sale> sales) {}

    public record Sale(
            @Exists(Products.class) String product, @Min(1) int quantity) {}

    @Singleton
    public static class Products implements Lookup<String, Line> {
        @Override
        public Uni<Map<String, Line>> load(Set<String> keys) {
            return Uni.createFrom().item(keys.contains("tea") ? Map.of("tea", new Line("tea", 1)) : Map.of());
        }
    }

    @Singleton
    public static class AtMostNine implements LocalValidator<Sale> {
        @Override
        public void check(Sale sale, Violations violations) {
            if (sale.quantity() > 9) {
                violations.add(Violation.error("range").message("too many"), "quantity");
            }
        }
    }

    @Path("compatible")
    public static class Shop {
        @POST
        @Path("plain/{id}")
        public Map<String, String> plain(
                @RestPath("id") @Min(1) Long id,
                @RestQuery("on") LocalDate on,
                @RestQuery String only,
                @NotNull @Valid Line line) {
            return Collections.singletonMap("only", only);
        }

        @POST
        @Path("adopted/{id}")
        @Validated
        public Map<String, String> adopted(
                @RestPath("id") @Min(1) Long id,
                @RestQuery("on") LocalDate on,
                @RestQuery String only,
                @NotNull @Valid Line line) {
            return Collections.singletonMap("only", only);
        }

        @POST
        @Path("orders")
        @Validated
        public Map<String, String> order(@Valid Order order) {
            return Map.of();
        }

        @POST
        @Path("unmarked")
        @Validated
        public Uni<Void> unmarked(Sale sale) {
            return Uni.createFrom().voidItem();
        }

        @PUT
        @Path("products/{name}")
        @Validated
        public void replace(@RestPath @Replaces(Products.class) String name, @Valid Line line) {
            if (name.equals("ale")) {
                throw new WebApplicationException(410);
            }
            Objects.requireNonNull(name.equals("tea") ? line : null);
        }
    }

    @Singleton
    public static class Till {
        public void plain(@NotNull @Valid Line line) {}

        @Validated
        public void adopted(@NotNull @Valid Line line) {}

        public Uni<Void> plainLater(@NotNull @Valid Line line) {
            return Uni.createFrom().voidItem();
        }

        @Validated
        public Uni<Void> adoptedLater(@NotNull @Valid Line line) {
            return Uni.createFrom().voidItem();
        }

        @Validated
        public void sell(@Valid Sale sale) {}
    }

    @Inject
    Till till;

    @Inject
    Validator validator;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1?only=mine | {'product': 'a', 'quantity': 1}",
                "0 | {'product': ' ', 'quantity': 0}",
                "x | {'product': 'a', 'quantity': 1}",
                "1?on=soon | {'product': 'a', 'quantity': 1}",
                "1 | \"\"",
                "1 | null",
                "1 | {"
            })
    void parametersAndMissingBodiesAreAnsweredAlike(String address, String body) throws IOException {
        Twins.assertAlike(
                json(body).post("/compatible/plain/" + address), json(body).post("/compatible/adopted/" + address));
    }

    @Test
    void aServiceThrowsTheSameException() {
        for (Line line : Arrays.asList(null, new Line("", 1))) {
            assertThat(thrownBy(() -> till.adopted(line))).isEqualTo(thrownBy(() -> till.plain(line)));
            assertThat(thrownBy(() -> till.adoptedLater(line))).isEqualTo(thrownBy(() -> till.plainLater(line)));
        }
    }

    @Test
    void rulesThatNeedDataJoinTheReport() {
        assertThat(report(
                        json("{'buyer': '', 'sales': [{'product': 'tea', 'quantity': 10}, {'product': 'ale', 'quantity': 0}]}")
                                .post("/compatible/orders")))
                .containsExactlyInAnyOrder(
                        "order.order.buyer: must not be blank",
                        "order.order.sales[0].quantity: too many",
                        "order.order.sales[1].product: ale does not exist.",
                        "order.order.sales[1].quantity: must be greater than or equal to 1");
        assertThat(report(json("{'product': 'ale'}").post("/compatible/unmarked")))
                .containsExactlyInAnyOrder(
                        "unmarked.sale.product: ale does not exist.",
                        "unmarked.sale.quantity: must be greater than or equal to 1");
    }

    @Test
    void aServicesViolationHasItsValueAndAnnotation() {
        Sale sale = new Sale("ale", 1);
        ConstraintViolationException refusal =
                catchThrowableOfType(ConstraintViolationException.class, () -> till.sell(sale));

        assertThat(refusal.getConstraintViolations()).singleElement().satisfies(violation -> {
            assertThat(violation.getPropertyPath()).hasToString("sell.sale.product");
            assertThat(violation.getInvalidValue()).isEqualTo("ale");
            assertThat(violation.getLeafBean()).isSameAs(sale);
            assertThat(violation.getConstraintDescriptor().getAnnotation()).isInstanceOf(Exists.class);
        });
    }

    @Test
    void aDryRunCallsNothing() {
        String invalid = "{'buyer': '', 'sales': [{'product': 'ale', 'quantity': 1}]}";

        assertThat(json("{'buyer': 'Ana'}")
                        .post("/compatible/orders?dryRun=true")
                        .jsonPath()
                        .getBoolean("valid"))
                .isTrue();
        assertThat(report(json(invalid).post("/compatible/orders?dryRun=true"))).hasSize(2);
        assertThat(report(json(invalid).post("/compatible/orders?dryRun=true&only=/buyer")))
                .containsExactly("order.order.buyer: must not be blank");
    }

    @Test
    void theMethodAnswersForAnUnknownRecordIfItCan() {
        Function<String, Integer> status = address -> json("{'product': 'a', 'quantity': 1}")
                .put("/compatible/products/" + address)
                .statusCode();

        assertThat(Stream.of("tea", "ale", "gin", "ale?dryRun=true").map(status))
                .containsExactly(204, 410, 404, 404);
        assertThat(report(json("{'quantity': 1}").put("/compatible/products/ale")))
                .hasSize(1);
    }

    @Test
    void theValidatorItselfSkipsTheRulesThatNeedData() {
        assertThat(validator.validate(new Sale("ale", 0)))
                .extracting(violation -> violation.getPropertyPath().toString())
                .containsExactly("quantity");
    }

    private static String thrownBy(ThrowingCallable call) {
        return catchThrowableOfType(ConstraintViolationException.class, call)
                .toString()
                .replaceAll("plain|adopted", "");
    }

    private static RequestSpecification json(String body) {
        return given().contentType("application/json").body(body.replace('\'', '"'));
    }

    private static List<String> report(Response answer) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(400);
        return answer.jsonPath().<Map<String, String>>getList("violations").stream()
                .map(violation -> violation.get("field") + ": " + violation.get("message"))
                .toList();
    }
}
