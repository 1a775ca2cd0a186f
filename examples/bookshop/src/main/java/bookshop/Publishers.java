package bookshop;

import dev.forecheck.validation.Lookup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Whether each publisher is still trading. */
@Singleton
public class Publishers implements Lookup<String, Boolean> {

    @Override
    public Uni<Map<String, Boolean>> load(Set<String> names) {
        return Uni.createFrom().item(Map.of("north", true, "south", false));
    }

    @Override
    public Optional<Caching> caching() {
        return Optional.of(new Caching(500, Duration.ofMinutes(10)));
    }

    @Override
    public Duration timeout() {
        return Duration.ofSeconds(1);
    }
}
