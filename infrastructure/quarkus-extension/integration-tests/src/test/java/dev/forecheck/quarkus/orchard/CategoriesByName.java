package dev.forecheck.quarkus.orchard;

import dev.forecheck.validation.Lookup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Written by hand, with no session of its own. */
@Singleton
public class CategoriesByName implements Lookup<String, Category> {
    @Override
    public Uni<Map<String, Category>> load(Set<String> names) {
        return Category.<Category>list("name in ?1", names)
                .map(found ->
                        found.stream().collect(Collectors.toMap(category -> category.name, category -> category)));
    }
}
