package dev.forecheck.quarkus.builds;

import dev.forecheck.validation.RulesFromMapping;
import io.quarkus.hibernate.orm.panache.PanacheEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;

@Entity
@RulesFromMapping
public class Fruit extends PanacheEntity {
    @Column(unique = true, length = 40)
    public String name;

    public String colour;
}
