package dev.forecheck.quarkus.market;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import io.quarkus.hibernate.orm.panache.PanacheEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.NotBlank;

/** A Panache entity. */
@Entity
public class Stall extends PanacheEntity {
    @NotBlank
    @Unique
    @Column(unique = true)
    public String name;

    @Exists
    @ManyToOne
    public Hall hall;
}
