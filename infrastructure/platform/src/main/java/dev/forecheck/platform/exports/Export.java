package dev.forecheck.platform.exports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.imports.FileColumns;
import dev.forecheck.platform.listing.Cursor;
import dev.forecheck.platform.listing.Queries;
import dev.forecheck.platform.listing.Selection;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.TableWriter;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends page after page, each once the client has taken the one before. It holds no connection in between. */
final class Export<E extends StoredRecord> {
    private static final int PAGE = 1000;

    private final Queries queries;
    private final Resource<E, ?> resource;
    private final Selection selection;
    private final ExportFormat format;
    private final HttpServerResponse response;
    private final List<Field> ownFields;
    private final List<Field> lineFields;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private @Nullable Cursor next;

    Export(
            Queries queries,
            Resource<E, ?> resource,
            Selection selection,
            ExportFormat format,
            HttpServerResponse response) {
        this.queries = queries;
        this.resource = resource;
        this.selection = selection;
        this.format = format;
        this.response = response;
        this.ownFields = FileColumns.own(resource);
        this.lineFields = FileColumns.ofLines(resource);
    }

    Uni<Void> run(Separators separators) {
        List<Column> columns = Stream.concat(ownFields.stream(), lineFields.stream())
                .map(FileColumns::of)
                .toList();
        return Workers.call(() -> format.open(pending, resource.name(), columns, separators))
                .chain(writer -> Multi.createBy()
                        .repeating()
                        .uni(() -> page(writer))
                        .whilst(more -> more)
                        .onItem()
                        .ignoreAsUni());
    }

    /** Answers whether there is more to send. */
    private Uni<Boolean> page(TableWriter writer) {
        return queries.list(resource.entityType(), selection, next, PAGE)
                .chain(page -> Workers.call(() -> encode(page, writer)))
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
        Buffer bytes = Buffer.buffer(pending.toByteArray());
        pending.reset();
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
        return Uni.createFrom()
                .emitter(emitter -> (last ? response.end(bytes) : response.write(bytes))
                        .onComplete(sent -> emitter.complete(sent.succeeded() && !last)));
    }

    private static Stream<JsonNode> values(JsonNode document, List<Field> fields) {
        return fields.stream().map(field -> document.path(field.name()));
    }
}
