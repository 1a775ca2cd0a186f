package peer;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import org.hibernate.annotations.Immutable;
import org.springframework.data.jpa.repository.JpaRepository;

@Entity
@Immutable
@Table(schema = "sales", name = "products")
class Product {
    @Id
    String foldedKey;

    String sku;
    BigDecimal unitPrice;
    boolean discontinued;

    interface Repository extends JpaRepository<Product, String> {}
}
