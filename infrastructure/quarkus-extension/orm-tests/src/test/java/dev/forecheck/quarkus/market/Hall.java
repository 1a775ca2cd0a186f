package dev.forecheck.quarkus.market;

import dev.forecheck.validation.Unique;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

/** An entity that is stored through the {@code EntityManager} or a Spring Data repository. */
@Entity
public class Hall {
    @Id
    @GeneratedValue
    private Long id;

    @Unique
    @Column(unique = true)
    private String name;

    public Long getId() {
        return id;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }
}
