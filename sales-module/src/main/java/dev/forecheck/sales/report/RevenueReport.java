package dev.forecheck.sales.report;

import static java.util.Objects.requireNonNull;

import dev.forecheck.sales.Sales;
import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/sales/reports/revenue")
@Tag(name = Sales.NAME)
public class RevenueReport {
    private static final String ORDERS = "sales.orders o";
    private static final Map<String, String> SQL = Map.of(
            "customer",
                    sql(
                            "o.customer",
                            "o.total",
                            ORDERS,
                            "(select name from sales.customers where code = key)",
                            "revenue desc, key"),
            "product",
                    sql(
                            "l.product",
                            "l.amount",
                            ORDERS + " join sales.order_lines l on l.order_key = o.folded_key",
                            "(select name from sales.products where sku = key)",
                            "revenue desc, key"),
            "salesRep", sql("o.sales_rep", "o.total", ORDERS, "null", "revenue desc, key"),
            "month", sql("to_char(o.order_date, 'YYYY-MM')", "o.total", ORDERS, "null", "key"));

    private final Sales sales;

    public record Revenue(BigDecimal total, List<RevenueItem> items) {}

    /**
     * @param key null for the orders without a rep
     * @param name that of the customer or product
     */
    public record RevenueItem(
            @Nullable String key, @Nullable String name, BigDecimal revenue) {}

    RevenueReport(Sales sales) {
        this.sales = sales;
    }

    @GET
    @Validated
    @Operation(operationId = "getRevenue", summary = "Revenue without drafts and cancelled orders")
    public Uni<Revenue> revenue(@BeanParam RevenueQuery query) {
        return sales.transaction(work -> work.allow(Duration.ofMinutes(1))
                        .chain(() -> work.execute("set local enable_seqscan = on"))
                        .chain(() -> work.query(
                                requireNonNull(SQL.get(query.by)),
                                query.from,
                                query.to,
                                query.limit == null ? Integer.MAX_VALUE : query.limit)))
                .map(rows -> new Revenue(
                        rows.stream()
                                .findFirst()
                                .map(row -> row.getBigDecimal(3))
                                .orElse(BigDecimal.ZERO.setScale(2)),
                        rows.stream()
                                .map(row -> new RevenueItem(row.getString(0), row.getString(1), row.getBigDecimal(2)))
                                .toList()));
    }

    private static String sql(String key, String amount, String source, String name, String order) {
        return """
                select key, %s, revenue, sum(revenue) over () from (
                  select %s as key, sum(%s) as revenue from %s
                  where o.status not in ('DRAFT', 'CANCELLED')
                    and ($1::date is null or o.order_date >= $1) and ($2::date is null or o.order_date <= $2)
                  group by 1) grouped
                order by %s fetch first ($3::int4) rows only
                """.formatted(name, key, amount, source, order);
    }
}
