package dev.forecheck.quarkus.orchard;

import dev.forecheck.quarkus.atlas.Region;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Warning;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.UUID;

public record FruitInput(
        @Unique(entity = Fruit.class) String name,
        @Exists(entity = Category.class) Integer categoryId,

        @Exists(entity = Grower.class, field = "email", message = "Nobody has {value}.")
        String grower,

        @Exists(entity = Grower.class) UUID picker,
        List<@Exists(entity = Region.class) String> regions,
        @Exists(CategoriesByName.class) String family,

        @Size(max = 40) @Size(max = 10, payload = Warning.class)
        String label) {}
