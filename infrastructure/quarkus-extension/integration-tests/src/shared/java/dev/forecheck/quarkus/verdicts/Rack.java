package dev.forecheck.quarkus.verdicts;

import dev.forecheck.validation.Unique;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.OneToMany;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.List;

/** A parent that is stored together with its children. */
@Entity
public class Rack extends Row implements Write {
    @Unique
    @Column(unique = true)
    public String name;

    @OneToMany(mappedBy = "rack", cascade = CascadeType.ALL)
    public List<@Valid Jar> jars = new ArrayList<>();

    @Override
    public Uni<?> store(Store session) {
        jars.forEach(jar -> jar.rack = this);
        return session.persist(this);
    }
}
