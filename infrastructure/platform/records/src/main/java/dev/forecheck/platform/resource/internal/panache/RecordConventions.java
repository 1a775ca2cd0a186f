package dev.forecheck.platform.resource.internal.panache;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.mapping.Documents;
import dev.forecheck.platform.resource.internal.mapping.Entities;
import dev.forecheck.platform.resource.internal.write.Preconditions;
import dev.forecheck.platform.resource.internal.write.WritePaths;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.InputConventions;
import dev.forecheck.validation.Validated;
import io.quarkus.arc.WithCaching;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a {@link Validated} endpoint trim a resource's input and fill in its defaults as the resource's own routes do,
 * however deeply the input is nested in the request body.
 */
@Singleton
class RecordConventions implements InputConventions {
    private final Instance<Catalog> catalog;
    private final Instance<WritePaths> paths;
    private final ObjectMapper mapper;
    private final EndpointRequest request;
    private final Map<JavaType, Map<String, JavaType>> members = new ConcurrentHashMap<>();

    RecordConventions(
            @WithCaching Instance<Catalog> catalog,
            Instance<WritePaths> paths,
            ObjectMapper mapper,
            EndpointRequest request) {
        this.paths = paths;
        this.mapper = mapper;
        this.catalog = catalog;
        this.request = request;
    }

    @Override
    public boolean covers(JavaType body) {
        return covers(body, new HashSet<>());
    }

    @Override
    public JsonNode prepare(JsonNode document, JavaType type, boolean replacing) {
        Resource<?, ?> resource = catalog.get().find(type.getRawClass()).orElse(null);
        if (resource != null && resource.inputType() == type.getRawClass() && document instanceof ObjectNode given) {
            ObjectNode cleaned = Documents.cleaned(given, resource.fields());
            cleaned.remove("warnings");
            // The defaults that a resource fills in itself depend on the stored record, so an update gets them only
            // later, when it is written.
            if (!replacing) {
                paths.get().of(resource).binder().fillInDefaults(cleaned, null, request.write());
            }
            return Documents.withoutTrailingZeros(cleaned, resource.fields());
        }
        if (document instanceof ArrayNode list && type.isContainerType()) {
            IntStream.range(0, list.size())
                    .forEach(i -> list.set(i, prepare(list.get(i), type.getContentType(), replacing)));
        } else if (document instanceof ObjectNode object) {
            Map<String, JavaType> members = members(type);
            object.properties()
                    .forEach(member -> Optional.ofNullable(members.getOrDefault(member.getKey(), type.getContentType()))
                            .ifPresent(inner -> member.setValue(prepare(member.getValue(), inner, replacing))));
        }
        return document;
    }

    @Override
    public Object stored(Object loaded, List<Class<?>> parameters) {
        if (!(loaded instanceof StoredRecord record)
                || catalog.get().find(loaded.getClass()).isEmpty()) {
            return loaded;
        }
        Resource<StoredRecord, ?> resource = Entities.resourceOf(record, catalog.get());
        request.noteReplaced(record);
        Preconditions.require(request.options(record), resource, record);
        return parameters.contains(resource.inputType())
                ? paths.get().of(resource).binder().asInput(record)
                : loaded;
    }

    @Override
    public List<Object> facts() {
        return List.of(request.write(), Caller.current());
    }

    @Override
    public boolean strict() {
        return request.write().strict();
    }

    private boolean covers(JavaType type, Set<JavaType> seen) {
        return type.isTypeOrSubTypeOf(RecordInput.class)
                || (seen.add(type)
                        && Stream.concat(Stream.ofNullable(type.getContentType()), members(type).values().stream())
                                .anyMatch(inner -> covers(inner, seen)));
    }

    private Map<String, JavaType> members(JavaType type) {
        return members.computeIfAbsent(
                type,
                any -> type.isContainerType() || type.getRawClass().getName().startsWith("java")
                        ? Map.of()
                        : mapper.getDeserializationConfig().introspect(type).findProperties().stream()
                                .collect(Collectors.toMap(
                                        BeanPropertyDefinition::getName, BeanPropertyDefinition::getPrimaryType)));
    }
}
