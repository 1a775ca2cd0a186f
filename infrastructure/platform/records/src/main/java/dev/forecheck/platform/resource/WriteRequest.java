package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.access.Level;
import dev.forecheck.platform.http.ETags;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.http.Requests;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.DryRun;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Report;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** What the query and the headers of a write ask for, and how its outcome is answered. */
record WriteRequest(Resource<?, ?> resource, RoutingContext http, Commands.Options options, Optional<DryRun> dryRun) {

    /** The policy has asked for the edit role. A caller who needs more is refused before anything else is looked at. */
    static WriteRequest of(Resource<?, ?> resource, RoutingContext http) {
        Parameters parameters = Parameters.of(http);
        Write write = Write.of(Caller.of(http), parameters);
        if (write.history() || !resource.writeLevel().equals(Optional.of(Level.EDIT))) {
            resource.authorize(write);
        }
        Optional<DryRun> dryRun = parameters.dryRun();
        dryRun.map(DryRun::only)
                .filter(only -> !only.isEmpty())
                .ifPresent(only -> requireFields(only, resource, parameters));
        parameters.verify();

        return new WriteRequest(resource, http, Preconditions.of(http).on(write, dryRun.isPresent()), dryRun);
    }

    Class<? extends StoredRecord> type() {
        return resource.entityType();
    }

    /** A mistyped pointer would select no error, and so pass anything. */
    private static void requireFields(List<String> pointers, Resource<?, ?> resource, Parameters parameters) {
        List<String> fields =
                resource.fields().stream().map(field -> "/" + field.name()).toList();
        pointers.stream()
                .filter(pointer -> fields.stream().noneMatch(field -> (pointer + "/").startsWith(field + "/")))
                .limit(100)
                .forEach(pointer -> parameters.refuse(
                        "only",
                        Violation.error("unknown_field")
                                .param("name", pointer)
                                .suggesting(Keys.nearest(pointer, fields))));
    }

    Uni<Response> once(JsonNode payload, Supplier<Uni<? extends Outcome<?>>> command) {
        return dryRun.isPresent()
                ? answer(command.get())
                : Idempotency.once(
                                resource.context(),
                                http,
                                () -> Idempotency.canonical(payload),
                                () -> command.get().map(this::reply))
                        .map(Reply::toResponse);
    }

    Uni<Response> withBody(boolean required, Function<JsonNode, Uni<Response>> work) {
        Map<String, Integer> longest = resource.linesField()
                .flatMap(lines -> lines.mostLines().map(most -> Map.of(lines.name(), most)))
                .orElse(Map.of());
        return Requests.withJson(http, required, longest, work);
    }

    boolean isKeyed() {
        return dryRun.isEmpty() && Idempotency.isAsked(http);
    }

    /** An insert whose key is stored by the statement that it shares with others. */
    Uni<Response> once(JsonNode document, SharedInserts<?> shared) {
        Idempotency once = new Idempotency(http, resource.context(), Idempotency.canonical(document));
        return resource.context()
                .retrying(() -> once.sharing(this::reply, receipt -> shared.insert(document, options.write(), receipt)))
                .map(Reply::toResponse);
    }

    Uni<Response> answer(Uni<? extends Outcome<?>> command) {
        return command.map(outcome -> reply(outcome).toResponse());
    }

    private Reply reply(Outcome<?> outcome) {
        Report<?> report = outcome.report();
        if (dryRun.isPresent()) {
            return Reply.ok(dryRun.get().answer(report.errors(), report.warnings(), Requests.language(http)));
        }
        report.orThrow();
        String json = outcome.json();
        String body = report.warnings().isEmpty()
                ? json
                : outcome.document()
                        .set("warnings", Problem.toJson(report.warnings(), Requests.language(http)))
                        .toString();
        if (outcome.kind() != Outcome.Kind.CREATED) {
            return new Reply(200, body, null, ETags.of(json));
        }
        String key = URLEncoder.encode(outcome.record().key(), StandardCharsets.UTF_8)
                .replace("+", "%20");
        return new Reply(201, body, resource.route() + "/" + key, ETags.of(json));
    }

    Response deleted(List<Violation> warnings) {
        return dryRun.map(dry -> Reply.ok(dry.answer(List.of(), warnings, Requests.language(http))))
                .orElse(new Reply(204, "", null, null))
                .toResponse();
    }
}
