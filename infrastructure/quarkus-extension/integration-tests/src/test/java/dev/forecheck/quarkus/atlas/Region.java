package dev.forecheck.quarkus.atlas;

import dev.forecheck.validation.Unique;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Region extends PanacheEntityBase {
    @Id
    @Unique
    public String code;
}
