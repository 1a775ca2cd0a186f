package garage;

import io.quarkus.hibernate.orm.panache.PanacheEntity;
import jakarta.persistence.Entity;

@Entity
public class Owner extends PanacheEntity {
    public String name;
}
