package dev.forecheck.quarkus.verdicts;

import static dev.forecheck.quarkus.Http.errors;
import static dev.forecheck.quarkus.Http.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.forecheck.quarkus.Http;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Validated;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Index;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Writes that pass validation, because no rule covers the constraint or can know enough, and are then refused. */
@QuarkusTest
class UnforeseenTest {

    @Embeddable
    public record Slot(String bay) {}

    /** It has constraints, and no rule. */
    @Entity(name = "Parcel")
    @Table(
            uniqueConstraints = {
                @UniqueConstraint(name = "one_receipt", columnNames = "receipt"),
                @UniqueConstraint(columnNames = {"rack_id", "place"})
            },
            indexes = @Index(name = "one_in_a_bay", columnList = "bay", unique = true))
    public static class Parcel {
        @Id
        public String code;

        @Column(unique = true, name = "tracking_no")
        public String tracking;

        @Column(unique = true)
        public String barcode;

        public String receipt;
        public String secret;
        public Integer place;

        @Embedded
        public Slot slot;

        @ManyToOne
        @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
        public Rack rack;
    }

    public record ParcelInput(String code, String tracking, Long rackId) {}

    public record NewJar(
            @Unique(entity = Jar.class, scope = "rack") String label) {}

    @Path("parcels")
    @Validated
    public static class Parcels {
        @Inject
        Database database;

        @POST
        public Uni<Void> create(Parcel parcel) {
            return database.inTransaction(session -> session.persist(parcel));
        }

        @POST
        @Path("list")
        public Uni<Void> createAll(List<Parcel> parcels) {
            return database.inTransaction(session -> Multi.createFrom()
                    .iterable(parcels)
                    .call(session::persist)
                    .onItem()
                    .ignoreAsUni());
        }

        @POST
        @Path("blocking")
        public void createBlocking(ParcelInput input) {
            database.run(session -> store(input, session));
        }

        @POST
        @Path("jars")
        public Uni<Void> addToTheTopRack(NewJar input) {
            return database.inTransaction(session -> new JarInput(null, input.label(), -1L, null, null)
                    .store(session)
                    .replaceWithVoid());
        }

        @DELETE
        @Path("racks/{rackId}")
        public Uni<Integer> removeRack(@RestPath Long rackId) {
            return database.inTransaction(session -> session.update("delete Rack where id = ?1", rackId));
        }
    }

    @Singleton
    @Validated
    public static class Shelving {
        @Inject
        Database database;

        public Uni<Void> addToTheTopRack(NewJar input) {
            return database.inTransaction(session -> new JarInput(null, input.label(), -1L, null, null)
                    .store(session)
                    .chain(session::flush));
        }
    }

    @Inject
    Database database;

    @Inject
    Shelving shelving;

    @BeforeEach
    void storeAParcel() {
        database.empty("Parcel");
        UpdatesTest.furnish(database);
        database.execute("insert into Parcel (code, tracking_no, barcode, receipt, secret, place, bay, rack_id)"
                + " values ('A', 'T', 'B', 'R', 'S', 1, 'north', -1)");
    }

    @AfterEach
    void freeTheRacks() {
        database.empty("Parcel");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'code': 'A'} | /code not_unique",
                "{'code': 'Z', 'tracking': 'T', 'receipt': 'new'} | /tracking not_unique",
                "{'code': 'Z', 'tracking': 'new', 'receipt': 'R'} | /receipt not_unique",
                "{'code': 'Z', 'barcode': 'B'} | /barcode not_unique",
                "{'code': 'Z', 'slot': {'bay': 'north'}} | /slot/bay not_unique",
                "{'code': 'Z', 'place': 1, 'rack': {'id': -1}} | /place not_unique",
                "{'code': 'Z', 'place': 1, 'rack': {'id': -9}} | /rack not_found"
            })
    void theMappingTellsTheField(String body, String error) {
        assertThat(errors(json(body).post("/parcels"))).containsExactly(error);
        assertThat(database.list("select code from Parcel", String.class)).containsExactly("A");
    }

    @Test
    void anInputHasTheFieldUnderItsOwnName() {
        Response answer = json("{'code': 'Z', 'rackId': -9}").post("/parcels/blocking");

        assertThat(errors(answer)).containsExactly("/rackId not_found");
        assertThat(answer.jsonPath().getString("errors[0].detail")).isEqualTo("-9 does not exist.");
    }

    @Test
    void aScopeThatTheMethodSetsIsRefusedByTheWrite() {
        assertThat(json("{'label': 'fig'}").post("/parcels/jars?dryRun=true").statusCode())
                .isEqualTo(200);
        assertThat(errors(json("{'label': 'fig'}").post("/parcels/jars"))).containsExactly("/label not_unique");
    }

    @Test
    void aServiceExplainsItInsideTheTransactionThatHasEnded() {
        assertThatThrownBy(() -> database.run(session -> shelving.addToTheTopRack(new NewJar("fig"))))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("/label not_unique");
    }

    @Test
    void whatCannotBePlacedIsAConflict() {
        assertConflict(json("{'code': 'Z', 'secret': 'S'}").post("/parcels"), "unique-constraint");
        assertConflict(
                json("[{'code': 'Y', 'tracking': 'new'}, {'code': 'Z', 'tracking': 'T'}]")
                        .post("/parcels/list"),
                "unique-constraint");
        assertConflict(given().delete("/parcels/racks/-1"), "foreign-key");
    }

    @Test
    void theLogNamesTheConstraint() {
        List<String> log = Http.logged(
                "dev.forecheck", () -> json("{'code': 'Z', 'secret': 'S'}").post("/parcels"));

        assertThat(log)
                .singleElement()
                .asString()
                .contains("Parcels.create")
                .containsIgnoringCase("not_in_the_mapping");
    }

    private static void assertConflict(Response answer, String kind) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(409);
        assertThat(answer.jsonPath().getString("type")).isEqualTo("urn:forecheck:problem:" + kind);
        assertThat(answer.jsonPath().getString("detail")).startsWith("The database has refused");
    }

    private static Uni<Void> store(ParcelInput input, Store session) {
        Parcel parcel = new Parcel();
        parcel.code = input.code();
        parcel.tracking = input.tracking();
        parcel.rack = session.getReference(Rack.class, input.rackId());
        return session.persist(parcel);
    }
}
