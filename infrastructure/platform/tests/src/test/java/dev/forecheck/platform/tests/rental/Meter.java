package dev.forecheck.platform.tests.rental;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.Listed;
import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import jakarta.validation.constraints.NotBlank;
import java.time.Instant;
import java.util.UUID;

/** A meter has the field types that no real resource has. */
@Entity
@Table(schema = Shop.NAME, name = "meters")
public class Meter extends ShopRecord {
    String serial;

    @Listed
    Long reading;

    @Listed
    Instant readAt;

    @Listed
    UUID token;

    @Listed
    Boolean sealed;

    Instant installedAt = Instant.now();

    @Transient
    Object scratch;

    @Override
    public String key() {
        return serial;
    }

    public record Input(@NotBlank @Code String serial, Long reading, Instant readAt, UUID token, Boolean sealed)
            implements RecordInput {}

    @Singleton
    static class Meters extends Resource<Meter, Input> {
        Meters(Contexts contexts) {
            super(contexts, "meters", Meter.class, Input.class);
        }
    }
}
