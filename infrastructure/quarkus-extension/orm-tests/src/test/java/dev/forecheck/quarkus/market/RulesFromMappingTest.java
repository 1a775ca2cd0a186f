package dev.forecheck.quarkus.market;

import static dev.forecheck.quarkus.Http.errors;
import static dev.forecheck.quarkus.Http.json;
import static dev.forecheck.quarkus.Http.ok;
import static dev.forecheck.quarkus.Http.statements;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.RulesFromMapping;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.ValidationEngine;
import dev.forecheck.validation.ValidationKit;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.hibernate.orm.panache.PanacheEntity;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import jakarta.persistence.AttributeOverride;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.PrePersist;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.annotations.CreationTimestamp;
import org.hibernate.annotations.NaturalId;
import org.jboss.resteasy.reactive.RestPath;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class RulesFromMappingTest {
    @MappedSuperclass
    public abstract static class Coded extends PanacheEntity {
        @Column(nullable = false, unique = true, length = 4)
        public String code;

        @CreationTimestamp
        @Column(nullable = false)
        public Instant created;

        @JsonIgnore
        @Column(nullable = false)
        public String clerk;
    }

    @Embeddable
    public record Origin(@Column(length = 2) String country, String farm) {}

    @Entity(name = "Ware")
    @RulesFromMapping
    @Table(uniqueConstraints = @UniqueConstraint(columnNames = {"hall_id", "shelf_mark"}))
    public static class Ware extends Coded {
        @Column(name = "shelf_mark")
        public String mark;

        @NaturalId
        public String barcode;

        @Column(precision = 5, scale = 2)
        public BigDecimal price;

        @Column(length = 10)
        @Size(max = 5, message = "too long for a label")
        public String label;

        @Column(columnDefinition = "text")
        public String story;

        @ManyToOne(optional = false)
        public Hall hall;

        @AttributeOverride(name = "farm", column = @Column(length = 3))
        public Origin origin;

        @Column(nullable = false)
        public LocalDateTime listed;

        @JsonManagedReference
        @OneToMany(mappedBy = "ware", cascade = CascadeType.ALL)
        public List<@Valid Batch> batches = new ArrayList<>();

        @PrePersist
        void list() {
            listed = LocalDateTime.now();
        }
    }

    @Entity(name = "Batch")
    @RulesFromMapping
    public static class Batch extends PanacheEntity {
        @JsonBackReference
        @ManyToOne(optional = false)
        public Ware ware;
    }

    @RulesFromMapping(Ware.class)
    public record WareInput(String code, String mark, Long hallId, String remark) {}

    @RulesFromMapping
    public record Unmapped(String code) {}

    @Path("wares")
    @Validated
    public static class Wares {
        @POST
        @Transactional
        public Long add(Ware ware) {
            ware.clerk = "Ana";
            ware.persist();
            return ware.id;
        }

        @POST
        @Path("inputs")
        public void check(List<WareInput> inputs) {}

        @PUT
        @Path("{id}")
        public void replace(@RestPath @Replaces(entity = Ware.class) Long id, WareInput input) {}
    }

    @Inject
    HallRepository halls;

    @Inject
    ValidationEngine engine;

    private Long hall;
    private String stored;

    @BeforeEach
    void storeAWare() {
        hall = halls.save(new Hall()).getId();
        stored = ok(json("{'code': 'A', 'mark': 'm', 'barcode': 'b', 'hall': {'id': " + hall + "}}")
                        .post("/wares"))
                .asString();
    }

    @AfterEach
    @Transactional
    void removeTheWares() {
        Panache.executeUpdate("delete Batch");
        Panache.executeUpdate("delete Ware");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'code': null | /code required",
                "'code': 'A' | /code not_unique",
                "'code': 'ABCDE' | /code length",
                "'code': 'B', 'mark': 'm' | /mark not_unique",
                "'code': 'B', 'barcode': 'b' | /barcode not_unique",
                "'code': 'B', 'price': 1000 | /price range",
                "'code': 'B', 'price': 0.001 | /price range",
                "'code': 'B', 'label': 'more than ten letters' | /label length",
                "'code': 'B', 'origin': {'country': 'DEU'} | /origin/country length",
                "'code': 'B', 'origin': {'farm': 'Hill'} | /origin/farm length"
            })
    void aDryRunKnowsWhatTheMappingSays(String members, String error) {
        assertThat(errors(
                        json("{" + members + ", 'hall': {'id': " + hall + "}}").post("/wares?dryRun=true")))
                .containsExactly(error);
    }

    @Test
    void whatFitsTheColumnsIsStored() {
        ok(json("{'code': 'ABCD', 'barcode': 'c', 'batches': [{}], 'price': 999.990, 'story': '" + "x".repeat(300)
                        + "', 'hall': {'id': " + hall + "}}")
                .post("/wares"));
        assertThat(errors(
                        json("{'code': 'C', 'mark': '" + "x".repeat(256) + "'}").post("/wares")))
                .containsExactly("/mark length", "/hall required");
    }

    @Test
    void anInputGetsTheRulesOfItsNamesakesInOneQueryEach() {
        String free = IntStream.range(0, 300)
                .mapToObj(n -> ", {'code': '" + n + "', 'mark': '" + n + "', 'hallId': " + hall + "}")
                .collect(Collectors.joining());
        String body = "[{'code': 'A', 'mark': 'm', 'hallId': " + hall + "}, {'code': 'B', 'hallId': -9}, {'code': 'B'}"
                + free + "]";
        List<String> found = new ArrayList<>();

        assertThat(statements(() -> found.addAll(errors(json(body).post("/wares/inputs")))))
                .hasSize(3);
        assertThat(found)
                .containsExactly(
                        "/0/code not_unique",
                        "/0/mark not_unique",
                        "/1/hallId not_found",
                        "/2/code duplicate",
                        "/2/hallId required");
        ok(json("{'code': 'A', 'mark': 'm', 'hallId': " + hall + "}").put("/wares/" + stored));
    }

    @Test
    void openApiShowsThem() {
        JsonPath schemas =
                given().accept("application/json").get("/q/openapi").jsonPath().setRootPath("components.schemas");

        assertThat(schemas.getList("WareInput.required")).containsExactlyInAnyOrder("code", "hallId");
        assertThat(schemas.getInt("WareInput.properties.code.maxLength")).isEqualTo(4);
        assertThat(schemas.getList("WareInput.properties.mark.'x-unique'.scope"))
                .containsExactly("hall");
        assertThat(schemas.getString("WareInput.properties.hallId.'x-exists'.entity"))
                .isEqualTo("Hall");
        assertThat(schemas.getInt("Ware.properties.price.exclusiveMaximum")).isEqualTo(1000);
        assertThat(schemas.getInt("Origin.properties.country.maxLength")).isEqualTo(2);
    }

    @Test
    void theKitKnowsThemAndAMistakeIsNamed() {
        assertThat(ValidationKit.of().check(new WareInput("ABCDE", null, 1L, null)))
                .containsExactly("/code length", "/hallId not_found");
        assertThatThrownBy(() -> engine.verify(Unmapped.class))
                .hasMessageContaining("@RulesFromMapping needs an @Entity");
    }
}
