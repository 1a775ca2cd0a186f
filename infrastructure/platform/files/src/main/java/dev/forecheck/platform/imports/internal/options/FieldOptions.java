package dev.forecheck.platform.imports.internal.options;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.access.Level;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.imports.PricedLines;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Recipe;
import dev.forecheck.tabular.Template;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the options that name a field. Each fault is left in the parameters for their {@code verify}. */
final class FieldOptions {
    private static final Pattern CELL = Pattern.compile("(?is)(?:(file|lines)!)?([A-Z]{1,3}[1-9][0-9]{0,6}):(.*)");

    private final Parameters parameters;
    private final Resource<?, ?> resource;
    private final List<String> names;
    private final Map<String, String> map = new LinkedHashMap<>();

    FieldOptions(Parameters parameters, Resource<?, ?> resource) {
        this.parameters = parameters;
        this.resource = resource;
        this.names = ImportColumns.known(resource, ImportColumns.all(resource), true).stream()
                .map(Column::name)
                .toList();
        parameters.all("map").forEach(this::map);
    }

    /** From a header to a field, or to the empty text. */
    Map<String, String> map() {
        return map;
    }

    ValueOptions shaping(Catalog catalog, Caller caller) {
        Map<String, Template> templates = new LinkedHashMap<>();
        byField("set")
                .forEach((field, text) -> Template.parse(text)
                        .ifPresentOrElse(
                                template -> templates.put(field, template),
                                () -> parameters.refuse(
                                        "set",
                                        Violation.error("format")
                                                .variant("template")
                                                .param("value", text))));
        Map<String, String> defaults = byField("default");
        Set<String> chosen = new HashSet<>(map.values());
        templates.keySet().stream()
                .filter(field -> !chosen.add(field))
                .forEach(field -> contradiction("set", "map", field));
        if (chosen.contains(Recipe.FULL_NAME)) {
            Recipe.NAME_PARTS.stream()
                    .filter(chosen::contains)
                    .forEach(
                            part -> contradiction(templates.containsKey(part) ? "set" : "map", Recipe.FULL_NAME, part));
        }
        chosen.addAll(defaults.keySet());
        List<Field> fields = ImportColumns.all(resource);
        Recipe recipe = new Recipe(
                parameters.among("header", List.of("none")).isPresent(),
                Map.of(),
                parameters.all("empty").stream().map(Keys::trim).collect(Collectors.toSet()),
                templates,
                defaults,
                replacements(),
                percent(),
                fields.stream().filter(ImportColumns::isShare).map(Field::name).collect(Collectors.toSet()),
                fields.stream()
                        .filter(ImportColumns::isSum)
                        .map(Field::name)
                        .filter(name -> !(name.equals(PricedLines.AMOUNT) && chosen.contains(name)))
                        .collect(Collectors.toSet()));
        return new ValueOptions(
                recipe,
                edits(),
                chosen,
                parameters.flag("round"),
                matches(catalog, caller),
                parameters.flag("distinct"));
    }

    private void map(String entry) {
        int colon = entry.lastIndexOf(':');
        if (colon < 1) {
            parameters.refuse("map", Violation.error("format").variant("map").param("value", entry));
            return;
        }
        String header = Keys.trim(entry.substring(0, colon));
        String typed = Keys.trim(entry.substring(colon + 1));
        (typed.isEmpty() ? Optional.of("") : field("map", typed, names))
                .filter(target -> !map.computeIfAbsent(header, any -> target).equals(target))
                .ifPresent(other -> parameters.refuse(
                        "map", Violation.error("duplicate").variant("map").param("value", header)));
    }

    private Map<String, Map<String, String>> replacements() {
        Map<String, Map<String, String>> replacements = new HashMap<>();
        entries("replace", (field, text) -> {
            int equals = text.lastIndexOf('=');
            if (equals < 0) {
                malformed("replace", field + ":" + text);
                return;
            }
            String to = Keys.trim(text.substring(equals + 1));
            Map<String, String> ofField =
                    replacements.computeIfAbsent(field, any -> new TreeMap<>(Comparator.comparing(Keys::fold)));
            if (!ofField.computeIfAbsent(text.substring(0, equals), any -> to).equals(to)) {
                contradiction("replace", "replace", field);
            }
        });
        return replacements;
    }

    private Set<String> percent() {
        List<String> decimals = ImportColumns.importable(resource).stream()
                .filter(field -> field.kind() == Field.Kind.DECIMAL)
                .map(Field::name)
                .toList();
        return parameters.all("percent").stream()
                .flatMap(typed -> field("percent", typed, decimals).stream())
                .collect(Collectors.toSet());
    }

    private List<NameMatch> matches(Catalog catalog, Caller caller) {
        List<NameMatch> matches = new ArrayList<>();
        byField("match").forEach((name, typed) -> {
            String by = Keys.fold(typed);
            Field field = ImportColumns.all(resource).stream()
                    .filter(any -> any.name().equals(name))
                    .findFirst()
                    .orElse(null);
            Resource<?, ?> target =
                    field == null ? null : catalog.targetOf(field).orElse(null);
            if (field == null || target == null) {
                parameters.refuse(
                        "match", Violation.error("format").variant("reference").param("field", name));
                return;
            }
            caller.require(target.context().name(), Level.VIEW);
            List<NameMatch> possible = Stream.of(NameMatch.NAME, NameMatch.EMAIL)
                    .flatMap(way -> NameMatch.of(field, target, way).stream())
                    .toList();
            // A read-only list, such as the countries, is looked up by its names anyway.
            if (target.writeLevel().isPresent() || !by.equals(NameMatch.NAME)) {
                possible.stream()
                        .filter(match -> match.by().equals(by))
                        .findFirst()
                        .ifPresentOrElse(
                                matches::add,
                                () -> parameters.refuse(
                                        "match",
                                        Violation.error("format")
                                                .variant("oneOf")
                                                .param(
                                                        "allowed",
                                                        possible.stream()
                                                                .map(NameMatch::by)
                                                                .toList())));
            }
        });
        return matches;
    }

    private Map<String, Map<String, String>> edits() {
        Map<String, Map<String, String>> edits = new HashMap<>();
        for (String entry : parameters.all("cell")) {
            Matcher cell = CELL.matcher(entry);
            if (!cell.matches()) {
                malformed("cell", entry);
                continue;
            }
            String address = cell.group(2).toUpperCase(Locale.ROOT);
            String part = Keys.fold(Objects.requireNonNullElse(cell.group(1), UploadedFiles.FILE));
            if (!edits.computeIfAbsent(part, any -> new HashMap<>())
                    .computeIfAbsent(address, any -> cell.group(3))
                    .equals(cell.group(3))) {
                contradiction("cell", "cell", address);
            }
        }
        return edits;
    }

    /** For an option that says one thing about each field. */
    private Map<String, String> byField(String option) {
        Map<String, String> values = new LinkedHashMap<>();
        entries(option, (field, text) -> {
            if (!values.computeIfAbsent(field, any -> text).equals(text)) {
                contradiction(option, option, field);
            }
        });
        return values;
    }

    private void entries(String option, BiConsumer<String, String> take) {
        for (String entry : parameters.all(option)) {
            int colon = entry.indexOf(':');
            if (colon < 1) {
                malformed(option, entry);
            } else {
                field(option, entry.substring(0, colon), names)
                        .ifPresent(field -> take.accept(field, entry.substring(colon + 1)));
            }
        }
    }

    private Optional<String> field(String option, String typed, List<String> allowed) {
        String linePrefix =
                resource.linesField().map(lines -> lines.name() + ".").orElse("");
        Optional<String> field = allowed.stream()
                .filter(name -> Keys.same(name, typed) || Keys.same(linePrefix + name, typed))
                .findFirst();
        if (field.isEmpty()) {
            parameters.refuse(
                    option,
                    Violation.error("unknown_field")
                            .variant("among")
                            .param("value", typed)
                            .param("allowed", allowed)
                            .suggesting(Keys.nearest(typed, allowed)));
        }
        return field;
    }

    private void malformed(String option, String entry) {
        String example = switch (option) {
            case "replace" -> "status:On Hold=CONFIRMED";
            case "match" -> "customer:name";
            case "cell" -> "C14:DE";
            default -> "country:US";
        };
        parameters.refuse(
                option,
                Violation.error("format")
                        .variant("option")
                        .param("value", entry)
                        .param("example", example));
    }

    private void contradiction(String option, String other, String field) {
        parameters.refuse(
                option,
                Violation.error("duplicate")
                        .variant("options")
                        .param("field", field)
                        .param("option", option)
                        .param("other", other));
    }
}
