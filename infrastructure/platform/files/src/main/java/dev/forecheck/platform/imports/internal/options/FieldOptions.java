package dev.forecheck.platform.imports.internal.options;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.access.Level;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.imports.PricedLines;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.checks.StatedNumbers;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.NameOrder;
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
import org.jspecify.annotations.Nullable;

/**
 * Parses the import options that refer to fields or cells, such as {@code map}, {@code set} and {@code match}. An
 * invalid option is recorded as an error, which {@link Parameters#verify} reports later.
 */
final class FieldOptions {
    private static final Pattern CELL = Pattern.compile("(?is)(?:(file|lines)!)?([A-Z]{1,3}[1-9][0-9]{0,6}):(.*)");

    private final Parameters parameters;
    private final Resource<?, ?> resource;
    private final List<String> fieldNames;
    private final Map<String, String> map = new LinkedHashMap<>();

    FieldOptions(Parameters parameters, Resource<?, ?> resource) {
        this.parameters = parameters;
        this.resource = resource;
        this.fieldNames = ImportColumns.recognizedColumns(resource, ImportColumns.all(resource), true).stream()
                .map(Column::name)
                .toList();
        parameters.all("map").forEach(this::addMapping);
    }

    /**
     * Returns the {@code map} option as a map from a header to a field's name. An empty name means that the column is
     * ignored.
     */
    Map<String, String> map() {
        return map;
    }

    ValueOptions toValueOptions(Catalog catalog, Caller caller) {
        Map<String, Template> templates = new LinkedHashMap<>();
        singleValuePerField("set")
                .forEach((field, text) -> Template.parse(text)
                        .ifPresentOrElse(
                                template -> templates.put(field, template),
                                () -> parameters.refuse(
                                        "set",
                                        Violation.error("format")
                                                .variant("template")
                                                .param("value", text))));
        Map<String, String> defaults = singleValuePerField("default");
        Set<String> explicitFields = new HashSet<>(map.values());
        templates.keySet().stream()
                .filter(field -> !explicitFields.add(field))
                .forEach(field -> refuseContradiction("set", "map", field));
        if (explicitFields.contains(Recipe.FULL_NAME)) {
            Recipe.NAME_PARTS.stream()
                    .filter(explicitFields::contains)
                    .forEach(part ->
                            refuseContradiction(templates.containsKey(part) ? "set" : "map", Recipe.FULL_NAME, part));
        }
        explicitFields.addAll(defaults.keySet());
        List<Field> fields = ImportColumns.all(resource);
        Recipe recipe = new Recipe(
                parameters.among("header", List.of("none")).isPresent(),
                Map.of(),
                parameters.all("empty").stream().map(Keys::trim).collect(Collectors.toSet()),
                templates,
                defaults,
                replacements(),
                namedFields("percent", fieldsOfKind(Field.Kind.DECIMAL)),
                fields.stream()
                        .filter(ImportColumns::isFraction)
                        .map(Field::name)
                        .collect(Collectors.toSet()),
                fields.stream()
                        .filter(StatedNumbers::isComputedNumber)
                        .map(Field::name)
                        .filter(name -> !(name.equals(PricedLines.AMOUNT) && explicitFields.contains(name)))
                        .collect(Collectors.toSet()),
                nameOrder());
        return new ValueOptions(
                recipe,
                edits(),
                explicitFields,
                rounded(),
                matches(catalog, caller, recipe),
                parameters.flag("distinct"));
    }

    private @Nullable NameOrder nameOrder() {
        List<NameOrder> orders = List.of(NameOrder.values());
        List<String> names = orders.stream().map(NameOrder::toString).toList();
        return parameters
                .among("nameOrder", names)
                .filter(names::contains)
                .map(name -> orders.get(names.indexOf(name)))
                .orElse(null);
    }

    private void addMapping(String entry) {
        int colon = entry.lastIndexOf(':');
        if (colon < 1) {
            parameters.refuse("map", Violation.error("format").variant("map").param("value", entry));
            return;
        }
        String header = Keys.trim(entry.substring(0, colon));
        String input = Keys.trim(entry.substring(colon + 1));
        (input.isEmpty() ? Optional.of("") : resolveField("map", input, fieldNames))
                .filter(target -> !map.computeIfAbsent(header, any -> target).equals(target))
                .ifPresent(other -> parameters.refuse(
                        "map", Violation.error("duplicate").variant("map").param("value", header)));
    }

    private Map<String, Map<String, String>> replacements() {
        Map<String, Map<String, String>> replacements = new HashMap<>();
        forEachEntry("replace", (field, text) -> {
            int equals = text.lastIndexOf('=');
            if (equals < 0) {
                refuseMalformed("replace", field + ":" + text);
                return;
            }
            String to = Keys.trim(text.substring(equals + 1));
            Map<String, String> ofField =
                    replacements.computeIfAbsent(field, any -> new TreeMap<>(Comparator.comparing(Keys::fold)));
            if (!ofField.computeIfAbsent(text.substring(0, equals), any -> to).equals(to)) {
                refuseContradiction("replace", "replace", field);
            }
        });
        return replacements;
    }

    /** Parses the {@code round} option, which is either a flag for all fields or names them one by one. */
    private Set<String> rounded() {
        List<String> numbers = fieldsOfKind(Field.Kind.DECIMAL, Field.Kind.WHOLE);
        if (parameters.all("round").stream().allMatch(input -> input.matches("(?i)true|false"))) {
            return parameters.flag("round") ? Set.copyOf(numbers) : Set.of();
        }
        return namedFields("round", numbers);
    }

    private Set<String> namedFields(String option, List<String> allowed) {
        return parameters.all(option).stream()
                .flatMap(input -> resolveField(option, input, allowed).stream())
                .collect(Collectors.toSet());
    }

    private List<String> fieldsOfKind(Field.Kind... kinds) {
        return ImportColumns.importable(resource).stream()
                .filter(field -> List.of(kinds).contains(field.kind()))
                .map(Field::name)
                .toList();
    }

    private List<NameMatch> matches(Catalog catalog, Caller caller, Recipe recipe) {
        List<NameMatch> matches = new ArrayList<>();
        singleValuePerField("match").forEach((name, input) -> {
            String requested = Keys.fold(input);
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
                    .flatMap(matchBy -> NameMatch.of(field, target, matchBy, recipe).stream())
                    .toList();
            // The option match=field:name is accepted but has no effect if the field refers to a read-only resource
            // such as the countries, because such a resource already recognizes names in place of its keys.
            if (target.writeLevel().isPresent() || !requested.equals(NameMatch.NAME)) {
                possible.stream()
                        .filter(match -> match.matchBy().equals(requested))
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
                                                                .map(NameMatch::matchBy)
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
                refuseMalformed("cell", entry);
                continue;
            }
            String address = cell.group(2).toUpperCase(Locale.ROOT);
            String part = Keys.fold(Objects.requireNonNullElse(cell.group(1), UploadedFiles.FILE));
            if (!edits.computeIfAbsent(part, any -> new HashMap<>())
                    .computeIfAbsent(address, any -> cell.group(3))
                    .equals(cell.group(3))) {
                refuseContradiction("cell", "cell", address);
            }
        }
        return edits;
    }

    /**
     * Parses a repeatable option of the form {@code field:value}, and refuses two different values for the same field.
     */
    private Map<String, String> singleValuePerField(String option) {
        Map<String, String> values = new LinkedHashMap<>();
        forEachEntry(option, (field, text) -> {
            if (!values.computeIfAbsent(field, any -> text).equals(text)) {
                refuseContradiction(option, option, field);
            }
        });
        return values;
    }

    private void forEachEntry(String option, BiConsumer<String, String> consumer) {
        for (String entry : parameters.all(option)) {
            int colon = entry.indexOf(':');
            if (colon < 1) {
                refuseMalformed(option, entry);
            } else {
                resolveField(option, entry.substring(0, colon), fieldNames)
                        .ifPresent(field -> consumer.accept(field, entry.substring(colon + 1)));
            }
        }
    }

    private Optional<String> resolveField(String option, String input, List<String> allowed) {
        String linePrefix =
                resource.linesField().map(lines -> lines.name() + ".").orElse("");
        Optional<String> field = allowed.stream()
                .filter(name -> Keys.same(name, input) || Keys.same(linePrefix + name, input))
                .findFirst();
        if (field.isEmpty()) {
            parameters.refuse(
                    option,
                    Violation.error("unknown_field")
                            .variant("among")
                            .param("value", input)
                            .param("allowed", allowed)
                            .suggesting(Keys.nearest(input, allowed)));
        }
        return field;
    }

    private void refuseMalformed(String option, String entry) {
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

    private void refuseContradiction(String option, String other, String field) {
        parameters.refuse(
                option,
                Violation.error("duplicate")
                        .variant("options")
                        .param("field", field)
                        .param("option", option)
                        .param("other", other));
    }
}
