package dev.forecheck.quarkus.orchard;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.forecheck.validation.Unique;
import io.quarkus.hibernate.reactive.panache.PanacheEntity;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.OneToMany;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.List;

@Entity
public class Category extends PanacheEntity {
    @Unique
    @jakarta.persistence.Column(unique = true)
    public String name;

    @OneToMany(mappedBy = "category")
    @JsonIgnore
    public List<@Valid Fruit> fruits;

    @ElementCollection
    @JsonIgnore
    @Size(max = 3)
    public List<String> aliases;
}
