package dev.forecheck.sales.order;

import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Text;
import dev.forecheck.sales.customer.CustomersByCode;
import dev.forecheck.sales.rep.Represented;
import dev.forecheck.sales.rep.SalesReps;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record OrderInput(
        @Code @Unique(OrdersByNumber.class) @Nullable String number,

        @NotBlank @Code @Exists(CustomersByCode.class) @Nullable
        String customer,

        @Text @Unique(value = OrdersByReference.class, scope = "customer") @Nullable
        String customerReference,

        @Code @Exists(SalesReps.class) @Nullable String salesRep,
        @Nullable LocalDate orderDate,
        @Nullable LocalDate requiredDate,
        @Nullable LocalDate shippedDate,
        @Nullable OrderStatus status,

        @NotEmpty @Size(max = OrderInput.MOST_LINES) @Nullable
        List<@NotNull @Valid LineInput> lines)
        implements RecordInput, Represented {
    static final int MOST_LINES = 1000;
}
