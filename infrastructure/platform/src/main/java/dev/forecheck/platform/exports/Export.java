package dev.forecheck.platform.exports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.capacity.Transit;
import dev.forecheck.platform.http.Deliveries;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.imports.FileColumns;
import dev.forecheck.platform.listing.Cursor;
import dev.forecheck.platform.listing.Queries;
import dev.forecheck.platform.listing.Selection;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.platform.tenants.PerTenant;
import dev.forecheck.platform.tenants.Tenant;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.TableWriter;
import dev.forecheck.validation.Problem;
import io.netty.buffer.ByteBufOutputStream;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends page after page, each once the client has taken the one before. It holds no connection in between. */
final class Export<E extends StoredRecord> {
    private static final int PAGE = 1000;

    /** An export that has begun is not broken off over a short crowd. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** Each has a writer's buffers for as long as it runs. */
    private static final PerTenant<Transit> PLACES =
            new PerTenant<>(any -> new Transit(Tenant.shareOf(Math.max(32, Heap.BYTES / 4_000_000))));

    private final Queries queries;
    private final Resource<E, ?> resource;
    private final Selection selection;
    private final ExportFormat format;
    private final RoutingContext http;
    private final HttpServerResponse response;
    private final Transit.Hold place;
    private final List<Field> ownFields;
    private final List<Field> lineFields;
    private final ByteBufOutputStream pending = new ByteBufOutputStream(Unpooled.buffer());
    private @Nullable Cursor next;

    Export(Queries queries, Resource<E, ?> resource, Selection selection, ExportFormat format, RoutingContext http) {
        this.queries = queries;
        this.resource = resource;
        this.selection = selection;
        this.format = format;
        this.http = http;
        this.response = http.response();
        this.place = PLACES.get().hold(this::drop);
        this.ownFields = FileColumns.own(resource);
        this.lineFields = FileColumns.ofLines(resource);
    }

    Uni<Void> run(Separators separators) {
        if (!place.awaiting(1)) {
            throw Problem.unavailable(new RejectedExecutionException("Too many exports at once"));
        }
        place.rest();
        List<Column> columns = Stream.concat(ownFields.stream(), lineFields.stream())
                .map(FileColumns::of)
                .toList();
        return Workers.call(() -> format.open(pending, resource.name(), columns, separators))
                .chain(writer -> Multi.createBy()
                        .repeating()
                        .uni(() -> page(writer))
                        .whilst(more -> more)
                        .onItem()
                        .ignoreAsUni())
                .eventually(() -> {
                    place.release();
                });
    }

    /** Answers whether there is more to send. */
    private Uni<Boolean> page(TableWriter writer) {
        return resource.context()
                .reporting(() -> queries.list(
                        resource.entityType(),
                        selection,
                        next,
                        PAGE,
                        response.headWritten() ? PATIENCE : Heap.PATIENCE,
                        page -> Workers.call(() -> encode(page, writer))))
                .chain(this::send);
    }

    private Buffer encode(Queries.Page<E> page, TableWriter writer) throws IOException {
        Optional<String> lines = resource.linesField().map(Field::name);
        for (E record : page.items()) {
            JsonNode document = resource.document(record);
            JsonNode ofRecord = lines.map(document::path).orElse(MissingNode.getInstance());
            for (int line = 0; line < Math.max(1, ofRecord.size()); line++) {
                writer.write(Stream.concat(values(document, ownFields), values(ofRecord.path(line), lineFields))
                        .toList());
            }
        }
        next = page.next();
        if (next == null) {
            writer.finish();
        }
        Buffer bytes = Buffer.buffer(ByteBufUtil.getBytes(pending.buffer()));
        pending.buffer().clear().capacity(0);
        return bytes;
    }

    private Uni<Boolean> send(Buffer bytes) {
        if (response.closed()) {
            return Uni.createFrom().item(false);
        }
        if (!response.headWritten()) {
            response.setChunked(true)
                    .putHeader(HttpHeaders.CONTENT_TYPE, format.mediaType)
                    .putHeader(
                            HttpHeaders.CONTENT_DISPOSITION,
                            "attachment; filename=\"" + resource.name() + "." + format.extension() + "\"");
        }
        boolean last = next == null;
        Transit.Hold unsent = Deliveries.hold(Heap.OUTGOING, http);
        // The last bytes count as any ended answer's do.
        unsent.awaiting(last ? 0 : bytes.length());
        place.awaiting(1);
        return Uni.createFrom()
                .emitter(emitter -> (last ? response.end(bytes) : response.write(bytes)).onComplete(sent -> {
                    unsent.release();
                    place.rest();
                    emitter.complete(sent.succeeded() && !last);
                }));
    }

    /** One that is refused at the start has had its answer. */
    private void drop() {
        if (!response.ended()) {
            Deliveries.disconnect(http);
        }
    }

    private static Stream<JsonNode> values(JsonNode document, List<Field> fields) {
        return fields.stream().map(field -> document.path(field.name()));
    }
}
