package peer;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class OrderController {
    private final Customer.Repository customers;
    private final Product.Repository products;
    private final OrderStore store;

    OrderController(Customer.Repository customers, Product.Repository products, OrderStore store) {
        this.customers = customers;
        this.products = products;
        this.store = store;
    }

    /** The request's persistence context still holds what the validators loaded, so pricing queries nothing. */
    @PostMapping("/idiomatic/orders")
    ResponseEntity<?> idiomatic(
            @Validated(Orderable.Queried.class) @RequestBody OrderInput input,
            @RequestParam(defaultValue = "false") boolean dryRun)
            throws JsonProcessingException {
        return place(input, key -> products.findById(key).orElse(null), dryRun);
    }

    @PostMapping("/batched/orders")
    ResponseEntity<?> batched(
            @Valid @RequestBody OrderInput input, @RequestParam(defaultValue = "false") boolean dryRun)
            throws JsonProcessingException {
        Map<String, Product> found = new HashMap<>();
        products.findAllById(input.lines().stream()
                        .map(line -> Peer.fold(line.product()))
                        .collect(Collectors.toSet()))
                .forEach(product -> found.put(product.foldedKey, product));
        return place(input, found::get, dryRun);
    }

    @ExceptionHandler
    ResponseEntity<?> invalid(MethodArgumentNotValidException failure) {
        return refuse(
                failure.getFieldErrors().stream().map(error -> error.getField()).toList());
    }

    private ResponseEntity<?> place(OrderInput input, Function<String, Product> catalogue, boolean dryRun)
            throws JsonProcessingException {
        List<String> errors = new ArrayList<>();
        Order order = new Order();
        for (int index = 0; index < input.lines().size(); index++) {
            OrderInput.Line line = input.lines().get(index);
            Product product = catalogue.apply(Peer.fold(line.product()));
            if (product == null || product.discontinued) {
                errors.add("lines[" + index + "].product");
                continue;
            }
            BigDecimal price = Objects.requireNonNullElse(line.unitPrice(), product.unitPrice);
            BigDecimal discount = Objects.requireNonNullElse(line.discount(), BigDecimal.ZERO);
            BigDecimal amount = price.multiply(BigDecimal.valueOf(line.quantity()))
                    .multiply(BigDecimal.ONE.subtract(discount))
                    .setScale(2, RoundingMode.HALF_UP);
            order.lines.add(new Order.Line(product.sku, line.quantity(), price, discount, amount));
            order.total = order.total.add(amount);
        }
        Customer customer = customers.findById(Peer.fold(input.customer())).orElse(null);
        if (customer == null
                || customer.blocked
                || (customer.creditLimit != null
                        && customer.exposure.add(order.total).compareTo(customer.creditLimit) > 0)) {
            errors.add("customer");
        }
        if (!errors.isEmpty()) {
            return refuse(errors);
        }
        order.customer = customer.code;
        return dryRun
                ? ResponseEntity.ok(Map.of("valid", true))
                : ResponseEntity.status(HttpStatus.CREATED)
                        .contentType(MediaType.APPLICATION_JSON)
                        .body(store.store(order));
    }

    private static ResponseEntity<?> refuse(List<String> fields) {
        return ResponseEntity.unprocessableEntity().body(Map.of("errors", fields));
    }
}
