package dev.forecheck.platform.tests.rental;

import dev.forecheck.platform.access.Level;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.Optional;

/** Branches are a read-only resource. */
@Entity
@Table(schema = Shop.NAME, name = "branches")
public class Branch extends ShopRecord {
    String code;

    @Override
    public String key() {
        return code;
    }

    public record Input(String code) implements RecordInput {}

    @Singleton
    static class Branches extends Resource<Branch, Input> {
        Branches(Contexts contexts) {
            super(contexts, "branches", Branch.class, Input.class);
        }

        @Override
        public Optional<Level> writeLevel() {
            return Optional.empty();
        }
    }
}
