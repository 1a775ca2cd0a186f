package dev.forecheck.quarkus.deployment;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Map;
import java.util.Set;

public final class PaintShop {
    @Singleton
    public static class Colours implements Lookup<String, Boolean> {
        @Override
        public Uni<Map<String, Boolean>> load(Set<String> keys) {
            return Uni.createFrom().item(Map.of("red", true));
        }
    }

    public record Paint(
            @Exists(Colours.class) String colour, @Max(5) int litres) {}

    @Path("paints")
    public static class Paints {
        @POST
        @Validated
        public Paint add(Paint paint) {
            return paint;
        }
    }
}
