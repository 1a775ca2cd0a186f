package dev.forecheck.app.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Json;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded requests, made from the OpenAPI description and then spoiled, never get a 500. */
@Tag("ci")
class GeneratedRequestsIT {
    private static final int ROUNDS = 40;
    private static final List<String> HOSTILE = List.of(
            "null",
            "true",
            "\"\"",
            "\" \"",
            "[]",
            "{}",
            "[null]",
            "[[]]",
            "{\"field\":7}",
            "-1",
            "0",
            "0.5",
            "2147483648",
            "1e400",
            "1e-400",
            "99999999999999.9999",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"0000-01-01\"",
            "\"0001-01-01\"",
            "\"9999-12-31\"",
            "\"1582-10-10\"",
            "\"2025-02-30\"",
            "\"'; --\"",
            "\"%_\\\\\"",
            "\"${x}{value}\"",
            "\"" + "ß".repeat(250) + "\"",
            "\"" + "\\ufdfa".repeat(40) + "\"",
            "\"" + "\\ud834\\udd60".repeat(250) + "\"",
            "\"" + "x".repeat(3000) + "\"");

    private final Random random = new Random(20);
    private final Map<String, List<String>> keys =
            new HashMap<>(Map.of("/api/sales/countries", new ArrayList<>(List.of("DE", "UK"))));
    private JsonNode api;

    @Test
    void noneGetsA500(@TempDir Path data) {
        try (PackagedApp app = PackagedApp.start(data, Map.of())) {
            api = app.api().get("/q/openapi?format=json").json();
            Map<Integer, Integer> statuses = new TreeMap<>();
            List<String> failures = new ArrayList<>();
            for (int round = 0; round < ROUNDS || (round < 5 * ROUNDS && !statuses.containsKey(409)); round++) {
                api.get("paths")
                        .forEachEntry((path, item) -> Stream.of("post", "put", "patch", "get", "delete")
                                .filter(item::has)
                                .forEach(method -> {
                                    String target = target(path, item.get(method));
                                    String body = body(path, item.get(method));
                                    Answer answer = app.api().send(method.toUpperCase(Locale.ROOT), target, body);
                                    statuses.merge(answer.status(), 1, Integer::sum);
                                    if (answer.status() == 201) {
                                        keys.computeIfAbsent(path, any -> new ArrayList<>())
                                                .add(answer.at("/"
                                                        + item.at("/x-resource/key")
                                                                .asText()));
                                    } else if (answer.status() >= 500) {
                                        failures.add(
                                                "%d %s %.200s %.600s".formatted(answer.status(), method, target, body));
                                    }
                                }));
            }
            assertThat(failures).isEmpty();
            assertThat(statuses).as("the requests reach every depth").containsKeys(200, 201, 204, 404, 409, 422);
        }
    }

    private String target(String path, JsonNode operation) {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        JsonNode parameters = operation.path("parameters");
        for (JsonNode parameter : parameters) {
            if (parameter.path("in").asText().equals("query") && random.nextInt(2 * parameters.size() + 2) == 0) {
                query.add(parameter.get("name").asText() + "=" + encoded(value(parameter.get("schema"), 2)));
            }
        }
        String key = random.nextInt(8) == 0 ? pick(HOSTILE) : known(path.replaceFirst("/\\{.*", ""));
        return path.replaceFirst("\\{\\w+}", encoded(key)) + query;
    }

    private String body(String path, JsonNode operation) {
        if (!operation.has("requestBody")) {
            return "";
        }
        String name = api.path("paths")
                .path(path.replace("/{key}", "").replace("/imports", ""))
                .at("/x-resource/schema")
                .asText(path.equals("/api/keys") ? "KeyInput" : "");
        String json = value(api.at("/components/schemas/" + name), random.nextBoolean() ? Integer.MAX_VALUE : 5);
        return path.contains("/imports/") ? "[" + json + "," + json + "]" : json;
    }

    /** JSON text that fits the schema, except that one value in {@code odds} is hostile. */
    private String value(JsonNode schema, int odds) {
        if (schema.has("$ref")) {
            return value(api.at(schema.get("$ref").asText().substring(1)), odds);
        }
        String type = schema.path("type").isArray()
                ? schema.at("/type/0").asText()
                : schema.path("type").asText();
        if (type.isEmpty() || random.nextInt(odds) == 0) {
            return pick(HOSTILE);
        }
        if (schema.has("enum") || schema.has("x-exists")) {
            return schema.has("enum")
                    ? schema.get("enum")
                            .get(random.nextInt(schema.get("enum").size()))
                            .toString()
                    : known(schema.at("/x-exists/route").asText());
        }
        return switch (schema.has("format") ? schema.get("format").asText() : type) {
            case "object" ->
                schema.path("properties")
                        .propertyStream()
                        .filter(property -> schema.path("required").toString().contains('"' + property.getKey() + '"')
                                || random.nextInt(3) == 0)
                        .map(property -> '"' + property.getKey() + "\":" + value(property.getValue(), odds))
                        .collect(Collectors.joining(",", "{", "}"));
            case "array" -> "[" + value(schema.get("items"), odds) + "]";
            case "boolean" -> String.valueOf(random.nextInt(4) == 0);
            case "int32", "integer", "number" ->
                String.valueOf(1 + random.nextInt(schema.path("maximum").asInt(30)));
            case "date" -> "\"" + LocalDate.of(2025, 1, 1).plusDays(random.nextInt(60)) + "\"";
            case "email" -> "\"m" + random.nextInt(50) + "@example.com\"";
            default -> "\"k" + random.nextInt(500) + "\"";
        };
    }

    private String known(String route) {
        return TextNode.valueOf(pick(keys.getOrDefault(route, List.of("none")))).toString();
    }

    private String pick(List<String> values) {
        return values.get(random.nextInt(values.size()));
    }

    private static String encoded(String json) {
        return URLEncoder.encode(json.startsWith("\"") ? Json.parse(json).asText() : json, StandardCharsets.UTF_8)
                .replace("+", "%20");
    }
}
