package dev.forecheck.platform.tests.rental;

import dev.forecheck.platform.storage.StoredRecord;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;

@MappedSuperclass
public abstract class ShopRecord extends PanacheEntityBase implements StoredRecord {
    @Id
    String foldedKey;

    String search;
}
