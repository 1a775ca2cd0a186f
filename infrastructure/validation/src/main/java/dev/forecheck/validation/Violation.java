package dev.forecheck.validation;

import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.messages.MessageBundles;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One validation error or warning. A violation is immutable, so each method that changes it returns a copy.
 *
 * <p>Its message is the entry {@code code.variant} or {@code code} of the {@link Messages}, filled from the params.
 */
public final class Violation {
    private final String code;
    private boolean warning;
    private String messageKey;
    private Map<String, Object> params = Map.of();
    private List<String> suggestions = List.of();
    private @Nullable Function<Locale, String> messageFunction;
    private boolean fixedText;
    private String pointer = "";
    private @Nullable String parameter;

    private Violation(String code) {
        this.code = code;
        this.messageKey = code;
    }

    public static Violation error(String code) {
        return new Violation(code);
    }

    public static Violation warning(String code) {
        return error(code).asWarning();
    }

    /** Returns a copy whose message is the entry {@code code.variant}, as {@link #messageKey} describes. */
    public Violation variant(String variant) {
        return messageKey(code + "." + variant);
    }

    public Violation param(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(params);
        more.put(name, value);
        return copy(changed -> changed.params = Collections.unmodifiableMap(more));
    }

    /** Returns a copy whose message is exactly this text, in every language. */
    public Violation message(String text) {
        return wordedBy(locale -> text).copy(changed -> changed.fixedText = true);
    }

    /** Returns a copy whose message is computed by the function, which is given the client's locale. */
    public Violation wordedBy(Function<Locale, String> wording) {
        return copy(changed -> {
            changed.messageFunction = wording;
            changed.fixedText = false;
        });
    }

    public Violation asWarning() {
        return copy(changed -> changed.warning = true);
    }

    public Violation asError() {
        return copy(changed -> changed.warning = false);
    }

    /**
     * Returns a copy whose message is this entry of the {@link Messages}, whatever the code. An entry that exists
     * replaces the message of a constraint or of {@link #wordedBy}, but not a fixed {@link #message}.
     */
    public Violation messageKey(String key) {
        return copy(changed -> {
            changed.messageKey = key;
            changed.messageFunction =
                    messageFunction == null || fixedText || !MessageBundles.has(key) ? messageFunction : null;
        });
    }

    public Violation suggesting(List<String> suggestions) {
        return copy(changed -> changed.suggestions = List.copyOf(suggestions));
    }

    /**
     * Returns a copy located at this path of JSON names and indexes. Use it for a violation that is created outside a
     * validation run.
     */
    public Violation at(Object... path) {
        String location = Arrays.stream(path)
                .map(segment -> "/" + DocumentLocation.escapeSegment(segment.toString()))
                .collect(Collectors.joining());
        return withLocation(location, null);
    }

    /**
     * Returns a copy located at a query, path or header parameter. Use it for a violation that is created outside a
     * validation run.
     */
    public Violation atParameter(String name) {
        return withLocation("", name);
    }

    /** Returns a copy whose pointer leads into this parameter, which is a JSON part of a multipart form. */
    public Violation inParameter(String name) {
        return withLocation(pointer, name);
    }

    public String code() {
        return code;
    }

    public boolean isWarning() {
        return warning;
    }

    /**
     * Returns the violation's JSON Pointer into the input, or into a JSON part of a form. The pointer is empty if the
     * violation is about the whole document or about a plain parameter.
     */
    public String pointer() {
        return pointer;
    }

    public Optional<String> parameter() {
        return Optional.ofNullable(parameter);
    }

    public Map<String, Object> params() {
        return params;
    }

    public List<String> suggestions() {
        return suggestions;
    }

    public String detail(Locale locale) {
        if (messageFunction != null) {
            return messageFunction.apply(locale);
        }
        return Messages.format(MessageBundles.has(messageKey) ? messageKey : code, params, locale);
    }

    @Override
    public String toString() {
        return (parameter != null ? "?" + parameter : "") + pointer + " " + code;
    }

    private Violation withLocation(String newPointer, @Nullable String newParameter) {
        return copy(changed -> {
            changed.pointer = newPointer;
            changed.parameter = newParameter;
        });
    }

    private Violation copy(Consumer<Violation> change) {
        Violation copy = new Violation(code);
        copy.warning = warning;
        copy.messageKey = messageKey;
        copy.params = params;
        copy.suggestions = suggestions;
        copy.messageFunction = messageFunction;
        copy.fixedText = fixedText;
        copy.pointer = pointer;
        copy.parameter = parameter;
        change.accept(copy);
        return copy;
    }
}
