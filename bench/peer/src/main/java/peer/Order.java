package peer;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

@Entity(name = "SalesOrder")
@Table(schema = "sales", name = "orders")
class Order {
    @Id
    String foldedKey;

    String search;
    public String number;
    public String customer;
    public LocalDate orderDate = LocalDate.now();
    public String status = "CONFIRMED";
    public BigDecimal total = BigDecimal.ZERO;

    @ElementCollection
    @CollectionTable(schema = "sales", name = "order_lines", joinColumns = @JoinColumn(name = "order_key"))
    @OrderColumn(name = "line_index")
    public List<Line> lines = new ArrayList<>();

    @Embeddable
    record Line(String product, int quantity, BigDecimal unitPrice, BigDecimal discount, BigDecimal amount) {}
}
