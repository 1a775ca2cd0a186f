package dev.forecheck.quarkus.market;

import static dev.forecheck.quarkus.Http.errors;
import static dev.forecheck.quarkus.Http.json;
import static dev.forecheck.quarkus.Http.ok;
import static dev.forecheck.quarkus.Http.statements;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecheck.validation.BlockingLookup;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.ValidationEngine;
import io.quarkus.test.TestTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which an application uses Hibernate ORM, and the threads that it does so on. */
@QuarkusTest
class OrmStylesTest {

    public record StallInput(
            @Unique(entity = Stall.class) String name,
            @Exists(entity = Hall.class) Long hallId) {}

    public record Visit(@Exists(StallsByName.class) String stall) {}

    @Singleton
    public static class StallsByName implements BlockingLookup<String, Stall> {
        @Override
        public Map<String, Stall> loadBlocking(Set<String> names) {
            return Stall.<Stall>stream("name in ?1", names)
                    .collect(Collectors.toMap(stall -> stall.name, stall -> stall));
        }
    }

    @Path("market")
    @Validated
    public static class Market {
        @Inject
        EntityManager entities;

        @Inject
        HallRepository halls;

        @Inject
        Renaming renaming;

        @POST
        @Path("stalls")
        @Transactional
        public Stall add(Stall stall) {
            stall.persist();
            return stall;
        }

        @PUT
        @Path("stalls/{id}")
        public Stall rename(@RestPath @Replaces(entity = Stall.class) Long id, StallInput input) {
            renaming.rename(id, input.name());
            return Stall.findById(id);
        }

        @POST
        @Path("halls/jpa")
        @Transactional
        public void addByJpa(Hall hall) {
            entities.persist(hall);
        }

        @POST
        @Path("halls/spring")
        public void addBySpring(Hall hall) {
            halls.save(hall);
        }

        @POST
        @Path("on-the-event-loop")
        public Uni<Boolean> check(List<StallInput> inputs) {
            return Uni.createFrom().item(Context.isOnEventLoopThread());
        }

        @POST
        @Path("visits")
        public Uni<Void> visit(List<Visit> visits) {
            return Uni.createFrom().voidItem();
        }
    }

    @Singleton
    public static class Renaming {
        @Transactional
        public void rename(Long id, String name) {
            Stall.<Stall>findById(id).name = name;
        }

        @Validated
        public void check(Object input) {}
    }

    @Inject
    Renaming service;

    @Inject
    ValidationEngine engine;

    private Stall fish;

    @BeforeEach
    @Transactional
    void storeTwoStalls() {
        Stall.deleteAll();
        Stall.getEntityManager().createQuery("delete Hall").executeUpdate();
        fish = stall("Fish");
        stall("Cheese");
    }

    @Test
    void panacheGetsEveryErrorAtOnce() {
        assertThat(errors(json("{'name': 'Fish', 'hall': {'id': -9}}").post("/market/stalls")))
                .containsExactly("/name not_unique", "/hall not_found");
        ok(json("{'name': 'Bread'}").post("/market/stalls?dryRun=true"));
        ok(json("{'name': 'Bread'}").post("/market/stalls"));
        assertThat(errors(json("{'name': 'Bread'}").post("/market/stalls"))).containsExactly("/name not_unique");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpa", "spring"})
    void soDoTheEntityManagerAndARepository(String way) {
        ok(json("{'name': 'North'}").post("/market/halls/" + way));
        assertThat(errors(json("{'name': 'North'}").post("/market/halls/" + way)))
                .containsExactly("/name not_unique");
    }

    @Test
    void theEndpointReadsWhatWasWrittenAndNotWhatValidationLoaded() {
        assertThat(errors(json("{'name': 'Cheese'}").put("/market/stalls/" + fish.id)))
                .containsExactly("/name not_unique");
        assertThat(ok(json("{'name': 'Eels'}").put("/market/stalls/" + fish.id))
                        .jsonPath()
                        .getString("name"))
                .isEqualTo("Eels");
    }

    @Test
    void anEndpointOnTheEventLoopStaysThere() {
        assertThat(errors(json("[{'name': 'Fish', 'hallId': -9}]").post("/market/on-the-event-loop")))
                .containsExactly("/0/name not_unique", "/0/hallId not_found");
        assertThat(json("[{'name': 'Eels'}]").post("/market/on-the-event-loop").asString())
                .isEqualTo("true");
    }

    @Test
    void aBlockingLookupIsOneQueryOffTheEventLoop() {
        List<String> found = new ArrayList<>();
        assertThat(statements(() -> found.addAll(
                        errors(json("[{'stall': 'Fish'}, {'stall': 'Eels'}]").post("/market/visits")))))
                .hasSize(1);
        assertThat(found).containsExactly("/1/stall not_found");
    }

    @Test
    @TestTransaction
    void rulesSeeTheCallersTransaction() {
        stall("Eels");
        service.check(new Visit("Eels"));
        assertThat(engine.validate(new Visit("Eels")).await().indefinitely().errors())
                .isEmpty();
        assertThatThrownBy(() -> service.check(new StallInput("Eels", null))).hasMessageContaining("/name not_unique");
    }

    @Test
    void theLosersOfARaceGetTheFieldError() {
        List<CompletableFuture<Response>> answers = IntStream.range(0, 12)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> json("{'name': 'Eels'}").post("/market/stalls"), task -> new Thread(task).start()))
                .toList();

        List<Response> refused = answers.stream()
                .map(CompletableFuture::join)
                .filter(answer -> answer.statusCode() != 200)
                .toList();
        assertThat(refused)
                .hasSize(11)
                .allSatisfy(answer -> assertThat(errors(answer)).containsExactly("/name not_unique"));
    }

    private static Stall stall(String name) {
        Stall stall = new Stall();
        stall.name = name;
        stall.persist();
        return stall;
    }
}
