package dev.forecheck.quarkus.orchard;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Warning;
import io.quarkus.hibernate.reactive.panache.PanacheEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

@Entity
public class Fruit extends PanacheEntity {
    @NotBlank
    @Unique
    @jakarta.persistence.Column(unique = true)
    public String name;

    @Exists
    @ManyToOne(fetch = FetchType.LAZY)
    public Category category;

    @Unique(scope = "category")
    public String shelf;

    @Size(max = 5, payload = Warning.class)
    @NotNull(payload = Warning.class)
    public String note;
}
