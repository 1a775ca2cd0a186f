package peer;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import org.hibernate.annotations.Immutable;
import org.springframework.data.jpa.repository.JpaRepository;

@Entity
@Immutable
@Table(schema = "sales", name = "customers")
class Customer {
    @Id
    String foldedKey;

    String code;
    BigDecimal creditLimit;
    BigDecimal exposure;
    boolean blocked;

    interface Repository extends JpaRepository<Customer, String> {}
}
