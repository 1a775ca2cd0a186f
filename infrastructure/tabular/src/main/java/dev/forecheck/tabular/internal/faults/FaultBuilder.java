package dev.forecheck.tabular.internal.faults;

import dev.forecheck.tabular.Fault;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Fault}, either to report it or to abort reading with it. */
public final class FaultBuilder {
    private static final int MAX_PARAM_LENGTH = 80;

    private final String key;
    private final Map<String, Object> params = new LinkedHashMap<>();
    private int row;
    private @Nullable String option;
    private List<String> suggestions = List.of();

    private FaultBuilder(String key) {
        this.key = key;
    }

    /** Starts a fault whose message has this key in {@code forecheck/messages.properties}. */
    public static FaultBuilder of(String key) {
        return new FaultBuilder(key);
    }

    /** Starts from a copy of an existing fault, so that details can be added to it. */
    public static FaultBuilder from(Fault fault) {
        FaultBuilder builder = new FaultBuilder(fault.key());
        builder.params.putAll(fault.params());
        builder.row = fault.row();
        builder.option = fault.option();
        builder.suggestions = fault.suggestions();
        return builder;
    }

    /** Adds a parameter of the fault's message. A string is truncated, because it may be a cell of any length. */
    public FaultBuilder with(String name, Object value) {
        params.put(name, value instanceof String text ? Fault.shortened(text, MAX_PARAM_LENGTH) : value);
        return this;
    }

    public FaultBuilder inRow(int number) {
        row = number;
        return this;
    }

    /** Names the option with which the user can resolve the fault, and the values to suggest for that option. */
    public FaultBuilder withOption(String name, Collection<?> values) {
        option = name;
        suggestions = values.stream().map(Object::toString).toList();
        return this;
    }

    public Fault build() {
        return new Fault(key, params.isEmpty() ? Map.of() : new LinkedHashMap<>(params), row, option, suggestions);
    }

    public ReadException toException() {
        return new ReadException(build(), 0);
    }
}
