package dev.forecheck.quarkus.internal.sql;

import dev.forecheck.validation.internal.model.EntityKey.Use;
import java.util.stream.IntStream;

/**
 * Says how a rule compares, and what each column of its {@link EntityRows} is for. The key's columns come first, and
 * then those of the id.
 *
 * @param valueColumns how many of the key's columns hold the annotated value; the others hold its scope
 */
public record Comparison(Use use, int valueColumns, int keyColumns, int idColumns) {

    public IntStream key() {
        return IntStream.range(0, keyColumns);
    }

    public IntStream id() {
        return IntStream.range(keyColumns, keyColumns + idColumns);
    }
}
