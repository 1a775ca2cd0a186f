package dev.forecheck.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.app.support.Repository;
import dev.forecheck.testing.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the console's dictionaries in step with its code and with the API. */
class LabelsTest {
    private static final String CONSOLE = "app/src/main/resources/META-INF/resources/console/";

    @ParameterizedTest
    @ValueSource(strings = {"de", "zh"})
    void everyLabelIsTranslatedWithItsPlaceholders(String language) {
        JsonNode texts = Json.parse(Repository.read(Path.of(CONSOLE + "languages/" + language + ".json")));

        assertThat(texts.propertyStream().map(Map.Entry::getKey))
                .containsAll(phrases())
                .containsAll(names());
        texts.forEachEntry((english, translated) -> assertThat(matches("(\\{\\d})", translated.asText()))
                .as(english)
                .containsExactlyInAnyOrderElementsOf(matches("(\\{\\d})", english)));
    }

    private static List<String> phrases() {
        String code = Repository.files(
                        20,
                        path -> path.startsWith(Repository.ROOT.resolve(CONSOLE))
                                && path.toString().endsWith(".js"))
                .stream()
                .map(Repository::read)
                .collect(Collectors.joining());
        List<String> phrases = new ArrayList<>(matches("\\bt\\(\\s*\"([^\"]+)\"", code));
        matches("\\bcount\\([^,()]+, \"([a-z ]+)\"\\)", code)
                .forEach(noun -> phrases.addAll(List.of("{0} " + noun, "{0} " + noun + "s")));
        assertThat(phrases).hasSizeGreaterThan(150);
        return phrases;
    }

    /** Resources, their fields, choices and steps, as the console words them in English. */
    private static List<String> names() {
        JsonNode api = Json.parse(Repository.read(Path.of("docs/openapi.json")));
        List<String> names = new ArrayList<>();
        for (JsonNode resource : api.findValues("x-resource")) {
            names.add(resource.get("name").asText());
            resource.at("/lifeCycle/steps")
                    .forEach(step -> names.add(step.get("name").asText() + " {0}"));
            api.at("/components/schemas/" + resource.get("schema").asText() + "/properties")
                    .forEachEntry((field, schema) -> {
                        names.add(field);
                        schema.path("enum").forEach(choice -> names.add(choice.asText()));
                    });
        }
        assertThat(names).hasSizeGreaterThan(80);
        return names.stream()
                .map(name -> name.replaceAll("([a-z])([A-Z])", "$1 $2")
                        .replace('-', ' ')
                        .toLowerCase(Locale.ROOT))
                .map(name -> name.matches("sku|id")
                        ? name.toUpperCase(Locale.ROOT)
                        : Character.toUpperCase(name.charAt(0)) + name.substring(1))
                .toList();
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
