package dev.forecheck.sales.product;

import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.Default;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Text;
import dev.forecheck.validation.Unique;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

public record ProductInput(
        @NotBlank @Code @Unique(entity = Product.class) @Nullable
        String sku,

        @NotBlank @Text @Nullable String name,
        @Text @Nullable String category,
        @NotNull @UnitPrice @Nullable BigDecimal unitPrice,
        @Default("false") @Nullable Boolean discontinued)
        implements RecordInput {}
