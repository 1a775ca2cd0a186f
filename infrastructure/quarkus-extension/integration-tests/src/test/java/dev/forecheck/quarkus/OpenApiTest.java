package dev.forecheck.quarkus;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class OpenApiTest {
    private JsonNode api;

    @BeforeEach
    void read() throws Exception {
        api = new ObjectMapper().readTree(given().get("/q/openapi?format=json").asString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/orchard/fruits", "/contract", "/styles/plain", "/styles/sub/{shelf}/notes"})
    void aWriteShowsItsRefusalAndItsDryRun(String path) {
        JsonNode post = api.path("paths").path(path).path("post");
        assertThat(post.at("/responses/422/content/application~1problem+json/schema/$ref")
                        .asText())
                .isEqualTo("#/components/schemas/Problem");
        assertThat(post.path("parameters").findValuesAsText("name")).contains("dryRun", "only");
        assertThat(api.at("/components/schemas/Problem/properties/errors").isObject())
                .isTrue();
    }

    @Test
    void aReadHasNoDryRunAndAnUnvalidatedEndpointNothing() {
        JsonNode search = api.at("/paths/~1orchard~1search/get");
        assertThat(search.path("parameters").findValuesAsText("name")).containsExactly("category", "limit");
        assertThat(search.at("/responses/422").isObject()).isTrue();
        assertThat(api.at("/paths/~1styles~1loose/get/responses").fieldNames())
                .toIterable()
                .containsExactly("200");
    }

    @Test
    void rulesThatNeedDataAreNamed() {
        JsonNode schemas = api.at("/components/schemas");
        assertThat(schemas.at("/Fruit/properties/shelf/x-unique"))
                .hasToString("{\"entity\":\"Fruit\",\"field\":\"shelf\",\"scope\":[\"category\"]}");
        assertThat(schemas.at("/Fruit/properties/category/x-exists"))
                .hasToString("{\"entity\":\"Category\",\"field\":\"id\"}");
        assertThat(schemas.at("/FruitInput/properties/regions/items/x-exists/entity")
                        .asText())
                .isEqualTo("Region");
        assertThat(schemas.at("/FruitInput/properties/family/x-exists/lookup").asText())
                .isEqualTo("CategoriesByName");
        assertThat(api.at("/paths/~1orchard~1search/get/parameters/0/schema/x-exists/entity")
                        .asText())
                .isEqualTo("Category");
    }

    @Test
    void aWarningIsNoLimit() {
        JsonNode fruit = api.at("/components/schemas/Fruit");
        assertThat(fruit.at("/properties/note")).hasToString("{\"type\":\"string\"}");
        assertThat(fruit.path("required")).hasToString("[\"name\"]");
        assertThat(api.at("/components/schemas/FruitInput/properties/label/maxLength")
                        .asInt())
                .isEqualTo(40);
        JsonNode limit = api.at("/paths/~1orchard~1search/get/parameters/1/schema");
        assertThat(limit.has("maximum")).isFalse();
        assertThat(limit.path("minimum").asInt()).isEqualTo(1);
    }
}
