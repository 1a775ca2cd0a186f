package dev.forecheck.differential;

import com.fasterxml.jackson.annotation.JsonCreator;
import jakarta.inject.Singleton;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;

/** A container of the application's own, which both validators are taught to open. */
public final class Box<T> {
    private final T content;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Box(T content) {
        this.content = content;
    }

    @Singleton
    public static class Extractor implements ValueExtractor<Box<@ExtractedValue ?>> {
        @Override
        public void extractValues(Box<?> box, ValueReceiver receiver) {
            receiver.value(null, box.content);
        }
    }
}
