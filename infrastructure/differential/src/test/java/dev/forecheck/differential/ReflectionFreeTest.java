package dev.forecheck.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forecheck.validation.Validated;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Shows that the suite's second run really has generated deserializers, and that they do not bind our bodies. */
@QuarkusTest
@EnabledIfSystemProperty(
        named = "quarkus.rest.jackson.optimization.enable-reflection-free-serializers",
        matches = "true")
class ReflectionFreeTest {
    @Inject
    ObjectMapper mapper;

    public static class Reading {
        public int level;
        public int count;
    }

    @Path("reflection-free")
    public static class Readings extends Keeper<Reading> {
        @POST
        @Validated
        public Uni<Map<String, Boolean>> post(Reading body) {
            return keep(body);
        }
    }

    @Test
    void whatAGeneratedDeserializerLetsThroughIsATypeError() throws IOException {
        byte[] document = "{\"level\": \"high\", \"count\": 2.7}".getBytes(StandardCharsets.UTF_8);

        Reading lenient = mapper.readValue(document, Reading.class);
        Answer answer = Answer.to(Route.of(Readings.class), Locale.ENGLISH, document);

        assertThat(new int[] {lenient.level, lenient.count}).containsExactly(0, 2);
        answer.assertRefused(422);
        assertThat(answer.faults())
                .extracting(fault -> fault.pointer() + " " + fault.code())
                .containsExactly("/level type", "/count type");
    }
}
