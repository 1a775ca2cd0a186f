package dev.forecheck.sales.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.forecheck.platform.http.LongAnswer;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.sales.Sales;
import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.Tuple;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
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
    private final ObjectWriter itemWriter;

    public record Revenue(BigDecimal total, List<RevenueItem> items) {}

    /**
     * Holds the revenue of one customer, product, sales rep or month.
     *
     * @param key the value that the orders are grouped by, which is null for the orders without a sales rep
     * @param name the name of the customer or product, which is null in a report by sales rep or month
     */
    public record RevenueItem(
            @Nullable String key, @Nullable String name, BigDecimal revenue) {}

    RevenueReport(Sales sales, ObjectMapper mapper) {
        this.itemWriter = mapper.writer().without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);
        this.sales = sales;
    }

    @GET
    @Validated
    @Operation(operationId = "getRevenue", summary = "Revenue without drafts and cancelled orders")
    @APIResponse(
            responseCode = "200",
            description = "OK",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Revenue.class)))
    public Uni<Response> revenue(@BeanParam RevenueQuery query, @Context RoutingContext http) {
        Tuple arguments = Tuple.of(query.from, query.to, query.limit == null ? Integer.MAX_VALUE : query.limit);
        return sales.reporting(() -> LongAnswer.of(
                http,
                json -> sales.transaction(work -> work.allow(Duration.ofMinutes(1))
                        .chain(() -> work.eachPage(
                                requireNonNull(SQL.get(query.by)),
                                arguments,
                                rows -> Workers.run(() -> write(rows, json)))))));
    }

    /**
     * Writes one page of rows to the JSON response; an empty page ends the response. Every row also carries the grand
     * total, so the total can be written before the items without a second query.
     */
    private void write(RowSet<Row> rows, JsonGenerator json) throws IOException {
        if (json.getOutputContext().inRoot()) {
            json.writeStartObject();
            json.writeNumberField(
                    "total",
                    rows.size() == 0
                            ? BigDecimal.ZERO.setScale(2)
                            : rows.iterator().next().getBigDecimal(3));
            json.writeArrayFieldStart("items");
        }
        for (Row row : rows) {
            itemWriter.writeValue(json, new RevenueItem(row.getString(0), row.getString(1), row.getBigDecimal(2)));
        }
        if (rows.size() == 0) {
            json.writeEndArray();
            json.writeEndObject();
        }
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
