package dev.forecheck.quarkus.styles;

import dev.forecheck.validation.Exists;
import io.smallrye.mutiny.Uni;
import jakarta.validation.constraints.Size;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public record Note(
        @Exists(Authors.class) String author,
        @Size(min = 2, message = "{note.short}") String text) {
    /** The thread of each write, by its text. */
    public static final Map<String, String> WRITTEN = new ConcurrentHashMap<>();

    /** An author whose name ends in "raced" is deleted just before the write. */
    String write() {
        if (author.endsWith("raced")) {
            Authors.GONE.add(author);
            throw new IllegalStateException(new java.sql.SQLException("foreign key", "23503"));
        }
        WRITTEN.put(text, io.vertx.core.Context.isOnEventLoopThread() ? "event loop" : "worker");
        return text;
    }

    Uni<String> writeLater() {
        return Uni.createFrom().item(this::write);
    }
}
