package dev.forecheck.platform.resource;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.forecheck.platform.http.ETags;
import dev.forecheck.platform.resource.internal.mapping.Entities;
import dev.forecheck.platform.storage.StoredRecord;
import io.quarkus.arc.WithCaching;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Serializes a record that a context's own endpoint returns in the same way as the resource's routes do: without hidden
 * fields, and with an ETag. Only the platform needs this type.
 */
@Singleton
public class RecordAnswers implements ObjectMapperCustomizer {
    private final Instance<Catalog> catalog;

    RecordAnswers(@WithCaching Instance<Catalog> catalog) {
        this.catalog = catalog;
    }

    @Override
    public void customize(ObjectMapper mapper) {
        mapper.registerModule(new SimpleModule().addSerializer(StoredRecord.class, new JsonSerializer<>() {
            @Override
            public void serialize(StoredRecord record, JsonGenerator out, SerializerProvider provider)
                    throws IOException {
                provider.defaultSerializeValue(
                        Entities.resourceOf(record, catalog.get()).document(record), out);
            }
        }));
    }

    @ServerResponseFilter
    public void addETag(ContainerResponseContext response) {
        if (response.getEntity() instanceof StoredRecord record) {
            response.getHeaders()
                    .putSingle(
                            HttpHeaders.ETAG,
                            ETags.of(Entities.resourceOf(record, catalog.get()).json(record)));
        }
    }
}
