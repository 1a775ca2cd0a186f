package bookshop;

import dev.forecheck.validation.Exists;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;

public record Item(
        @NotNull @Exists(Books.class) String isbn, @Min(1) int copies) {}
