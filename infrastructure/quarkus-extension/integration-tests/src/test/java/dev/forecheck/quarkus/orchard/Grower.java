package dev.forecheck.quarkus.orchard;

import dev.forecheck.validation.Unique;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.util.UUID;

@Entity
public class Grower extends PanacheEntityBase {
    @Id
    @GeneratedValue
    public UUID id;

    @Unique
    @jakarta.persistence.Column(unique = true)
    public String email;
}
