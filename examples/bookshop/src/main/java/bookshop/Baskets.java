package bookshop;

import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The stored baskets by name. Like a database, it has the last word on uniqueness. */
@Singleton
public class Baskets implements Lookup<String, Basket> {
    private final Map<String, Basket> stored = new ConcurrentHashMap<>();

    @Override
    public Uni<Map<String, Basket>> load(Set<String> names) {
        return Uni.createFrom().item(Map.copyOf(stored));
    }

    @Override
    public String normalize(String name) {
        return Keys.fold(name);
    }

    Uni<Basket> insert(Basket basket) {
        return stored.putIfAbsent(normalize(basket.name()), basket) == null
                ? Uni.createFrom().item(basket)
                : Uni.createFrom().failure(new SQLException("duplicate key", "23505"));
    }

    Uni<Basket> replace(String name, Basket basket) {
        stored.remove(normalize(name));
        return insert(basket);
    }
}
