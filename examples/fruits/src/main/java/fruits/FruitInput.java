package fruits;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;

public record FruitInput(
        @NotBlank @Unique(entity = Fruit.class) String name,
        @NotNull @Exists(entity = Category.class) Long categoryId) {}
