package dev.forecheck.sales.order;

import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.Default;
import dev.forecheck.platform.resource.DefaultOfToday;
import dev.forecheck.sales.product.Product;
import dev.forecheck.sales.product.UnitPrice;
import dev.forecheck.validation.Exists;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

public record LineInput(
        @NotBlank @Code @Exists(entity = Product.class) @Nullable
        String product,

        @NotNull @Min(1) @Nullable Integer quantity,
        @UnitPrice @DefaultOfToday @Nullable BigDecimal unitPrice,

        @Default("0") @DecimalMin("0") @DecimalMax("1") @Digits(integer = 1, fraction = 6) @Nullable
        BigDecimal discount) {}
