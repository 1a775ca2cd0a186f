package dev.forecheck.platform.openapi.internal;

import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.Searched;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Builds the OpenAPI extension {@code x-resource}, which tells a client such as the console what it needs to build a
 * resource's screens.
 */
public final class ResourceExtension {
    private ResourceExtension() {}

    public static Map<String, Object> of(Resource<?, ?> resource, String type) {
        Map<String, Object> extension = new LinkedHashMap<>();
        String context = resource.context().name();
        extension.put("context", context);
        extension.put("name", resource.name());
        extension.put("schema", type);
        extension.put("key", resource.keyField().name());
        extension.put(
                "listed", resource.listedFields().stream().map(Field::name).toList());
        extension.put(
                "searched",
                resource.fields().stream()
                        .filter(field -> field.attribute().has(Searched.class))
                        .map(Field::name)
                        .toList());
        resource.writeLevel().ifPresent(level -> extension.put("writeRole", level.role(context)));
        resource.lifeCycle()
                .ifPresent(cycle -> extension.put(
                        "lifeCycle",
                        new TreeMap<>(Map.of(
                                "initial",
                                        cycle.initial().stream().map(Enum::name).toList(),
                                "editable", names(cycle.editable()),
                                "deletable", names(cycle.deletable()),
                                "steps",
                                        cycle.steps().stream()
                                                .map(step -> new TreeMap<>(Map.of(
                                                        "name",
                                                        step.name(),
                                                        "from",
                                                        names(step.from()),
                                                        "fields",
                                                        step.fields(),
                                                        "to",
                                                        step.to().name())))
                                                .toList()))));
        return extension;
    }

    private static List<String> names(Set<? extends Enum<?>> statuses) {
        return statuses.stream().map(Enum::name).sorted().toList();
    }
}
