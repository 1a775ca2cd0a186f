package dev.forecheck.quarkus.internal.sql;

import dev.forecheck.validation.internal.rules.EntityKey.RuleKind;
import java.util.stream.IntStream;

/**
 * Describes how a rule compares keys, and the role of each column of its {@link EntityRows}. The key's columns come
 * first, then those of the id, and last those that the condition reads.
 *
 * @param ignoreCase whether the first column is compared in lower case
 * @param indexed whether the key is one column that the mapping declares as the id or as unique
 */
public record KeyComparison(RuleKind kind, boolean ignoreCase, boolean indexed, int keyColumns, int idColumns) {

    public IntStream keyIndexes() {
        return IntStream.range(0, keyColumns);
    }

    public IntStream idIndexes() {
        return IntStream.range(keyColumns, keyColumns + idColumns);
    }
}
