package dev.forecheck.quarkus.styles;

import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;

public interface Notebook<T> {
    @Validated
    String keep(T entry);

    @Singleton
    class OfNotes implements Notebook<Note> {
        @Override
        public String keep(Note note) {
            return note.write();
        }

        @Validated
        public Multi<String> stream(Note note) {
            return note.writeLater().toMulti();
        }

        @Validated
        public CompletionStage<String> stage(Note note) {
            return note.writeLater().subscribeAsCompletionStage();
        }
    }
}
