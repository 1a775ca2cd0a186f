package dev.forecheck.quarkus.internal.devui;

import dev.forecheck.quarkus.internal.entities.SafeContext;
import dev.forecheck.validation.internal.engine.Engine;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;

/** The JSON-RPC service that the pages of the extension's Dev UI card call. */
@Singleton
public class ForecheckDevService {
    private final Engine engine;
    private final LatestRuns runs;
    private final DryRuns dryRuns;
    private final SafeContext context;

    ForecheckDevService(Engine engine, LatestRuns runs, DryRuns dryRuns, SafeContext context) {
        this.engine = engine;
        this.runs = runs;
        this.dryRuns = dryRuns;
        this.context = context;
    }

    public JsonArray getModels() {
        return ModelCatalog.of(engine);
    }

    public int getModelCount() {
        return ModelCatalog.classes(engine).size();
    }

    public JsonArray getRuns() {
        return runs.all();
    }

    public Multi<JsonObject> streamRuns() {
        return runs.live();
    }

    public JsonArray getTargets() {
        return dryRuns.targets();
    }

    public Uni<JsonObject> dryRun(String target, String body, String replaces) {
        return context.run(() -> dryRuns.run(target, body, replaces));
    }
}
