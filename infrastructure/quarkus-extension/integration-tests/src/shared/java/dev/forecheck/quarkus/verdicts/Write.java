package dev.forecheck.quarkus.verdicts;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.smallrye.mutiny.Uni;

/** An input that knows how it is stored. */
@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS, property = "@type")
public interface Write {

    /** Stores an entity as it is. Any other input overrides this. */
    default Uni<?> store(Store session) {
        return session.persist(this);
    }
}
