package fruits;

import dev.forecheck.validation.Unique;
import io.quarkus.hibernate.reactive.panache.PanacheEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.validation.constraints.NotBlank;

@Entity
public class Category extends PanacheEntity {
    @NotBlank
    @Unique
    @Column(unique = true)
    public String name;
}
