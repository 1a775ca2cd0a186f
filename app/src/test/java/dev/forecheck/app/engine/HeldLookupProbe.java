package dev.forecheck.app.engine;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** An endpoint whose lookup answers only when the test says so. */
@Path("/api/sales/probes/held/lookup")
public class HeldLookupProbe {

    public record Parcel(@Exists(Held.class) String depot) {}

    @Singleton
    public static class Held implements Lookup<String, Boolean> {
        final List<CompletableFuture<Map<String, Boolean>>> calls = new CopyOnWriteArrayList<>();

        @Override
        public Uni<Map<String, Boolean>> load(Set<String> keys) {
            CompletableFuture<Map<String, Boolean>> answer = new CompletableFuture<>();
            calls.add(answer);
            return Uni.createFrom().completionStage(answer);
        }

        @Override
        public Duration timeout() {
            return Duration.ofMinutes(1);
        }
    }

    @POST
    @Validated
    @Operation(hidden = true)
    public Uni<Map<String, Boolean>> send(Parcel parcel) {
        return Uni.createFrom().item(Map.of("onEventLoop", io.vertx.core.Context.isOnEventLoopThread()));
    }
}
