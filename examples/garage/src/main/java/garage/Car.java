package garage;

import dev.forecheck.validation.RulesFromMapping;
import io.quarkus.hibernate.orm.panache.PanacheEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;

@Entity
@RulesFromMapping
public class Car extends PanacheEntity {
    @Column(nullable = false, unique = true, length = 10)
    public String plate;

    @ManyToOne
    public Owner owner;
}
