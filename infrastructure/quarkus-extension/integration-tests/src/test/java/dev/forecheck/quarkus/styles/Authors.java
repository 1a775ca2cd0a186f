package dev.forecheck.quarkus.styles;

import dev.forecheck.validation.Lookup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Answers late and from another thread, as a real source does. */
@Singleton
public class Authors implements Lookup<String, Boolean> {
    public static final Set<String> GONE = ConcurrentHashMap.newKeySet();

    @Override
    public Uni<Map<String, Boolean>> load(Set<String> names) {
        return Uni.createFrom()
                .item(names.stream()
                        .filter(name -> name.startsWith("a") && !GONE.contains(name))
                        .collect(Collectors.toMap(name -> name, name -> true)))
                .onItem()
                .delayIt()
                .by(Duration.ofMillis(2));
    }
}
