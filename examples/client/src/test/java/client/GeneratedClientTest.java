package client;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.SalesApi;
import org.openapitools.client.model.Order;
import org.openapitools.client.model.OrderLine;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.Violation;

/** Needs a service with the demo company: -Dforecheck.url and -Dforecheck.token. */
class GeneratedClientTest {
    private final ApiClient client = new ApiClient()
            .setRequestInterceptor(
                    request -> request.header("Authorization", "Bearer " + System.getProperty("forecheck.token")));

    @Test
    void placesAnOrderAndReadsA422() throws Exception {
        client.updateBaseUri(System.getProperty("forecheck.url"));
        SalesApi sales = new SalesApi(client);

        Order placed = sales.createOrder(order("STOVE-1"));
        ApiException refused = assertThrows(ApiException.class, () -> sales.createOrder(order("STVOE-1")));

        assertEquals(0, new BigDecimal("109.80").compareTo(placed.getTotal()));
        assertEquals(422, refused.getCode());
        Violation error = client.getObjectMapper()
                .readValue(refused.getResponseBody(), Problem.class)
                .getErrors()
                .get(0);
        assertEquals(
                List.of("/lines/0/product", "not_found", "STOVE-1"),
                List.of(
                        error.getPointer(),
                        error.getCode(),
                        error.getSuggestions().get(0)));
    }

    private static SalesApi.APICreateOrderRequest order(String product) {
        Order order = new Order()
                .customer("TARNO")
                .addLinesItem(new OrderLine().product(product).quantity(2));
        return SalesApi.APICreateOrderRequest.newBuilder().order(order).build();
    }
}
