package fruits;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import io.quarkus.hibernate.reactive.panache.PanacheEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.NotBlank;

@Entity
public class Fruit extends PanacheEntity {
    @NotBlank
    @Unique
    @Column(unique = true)
    public String name;

    @Exists
    @ManyToOne
    public Category category;
}
