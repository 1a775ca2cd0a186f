package peer;

import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;

/** The fields that the load sends. The database rules are in a group that only the idiomatic route asks for. */
record OrderInput(
        @NotBlank @Size(max = 40) @Orderable(groups = Orderable.Queried.class, customer = true)
        String customer,

        @NotEmpty @Size(max = 1000) List<@NotNull @Valid Line> lines) {

    record Line(
            @NotBlank @Size(max = 40) @Orderable(groups = Orderable.Queried.class)
            String product,

            @NotNull @Min(1) Integer quantity,

            @DecimalMin("0") @Digits(integer = 14, fraction = 4)
            BigDecimal unitPrice,

            @DecimalMin("0") @DecimalMax("1") @Digits(integer = 1, fraction = 6)
            BigDecimal discount) {}
}
