package dev.forecheck.validation.internal.mistakes;

import java.util.Set;
import java.util.TreeSet;

/** Collects the mistakes in validation rules, so that one exception reports them all, sorted and each once. */
final class MistakeList {
    private final Set<String> mistakes = new TreeSet<>();

    void add(String where, String what) {
        mistakes.add(where + ": " + what);
    }

    void throwIfAny() {
        if (!mistakes.isEmpty()) {
            throw new IllegalStateException("Mistakes in validation rules:\n  " + String.join("\n  ", mistakes));
        }
    }
}
