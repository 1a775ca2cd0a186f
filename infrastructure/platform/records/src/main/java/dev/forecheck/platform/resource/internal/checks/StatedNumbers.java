package dev.forecheck.platform.resource.internal.checks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.mapping.Documents;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Remembers, for one validation run, the numbers that callers have sent for computed fields, such as an order's total
 * or the days of leave. They are never stored, so {@link StatedNumberRule} warns where the computed number differs.
 */
public final class StatedNumbers<E extends StoredRecord, I extends RecordInput> {
    /**
     * A record gets at most this many warnings that a number sent by the caller differs from the computed one, even if
     * more of its child rows, such as an order's lines, have such a number.
     */
    private static final int MAX_PER_RECORD = 1000;

    private final Resource<E, I> resource;
    private final IdentityHashMap<Object, Stated<E>> byInput = new IdentityHashMap<>(0);

    private record Stated<E>(
            List<StatedNumber> numbers, @Nullable E stored) {}

    /**
     * Holds a number from a computed field together with its path in the record, such as {@code [lines, 2, amount]}.
     */
    private record StatedNumber(List<Object> path, BigDecimal value) {}

    public StatedNumbers(Resource<E, I> resource) {
        this.resource = resource;
    }

    public static boolean isComputedNumber(Field field) {
        return field.computed() && (field.kind() == Field.Kind.DECIMAL || field.kind() == Field.Kind.WHOLE);
    }

    /**
     * Returns the number in a JSON value, which may be a JSON number or a text such as {@code "15.00"}. The result is
     * empty for any other value.
     */
    public static Optional<BigDecimal> numberIn(JsonNode value) {
        if (value.isTextual()) {
            return Documents.parseDecimal(value.textValue());
        }
        return value.isNumber() ? Optional.of(value.decimalValue()) : Optional.empty();
    }

    /**
     * Tells whether the number that a caller has sent for a computed field agrees with the computed one. A count must
     * be exact, while an amount may have further decimals that round to it.
     */
    public static boolean agrees(BigDecimal stated, BigDecimal computed) {
        // The caller's number is only compared and never calculated with, because arithmetic on one with an extreme
        // exponent would take very long.
        BigDecimal half = computed.scale() == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(5, computed.scale() + 1);
        BigDecimal size = stated.signum() == -computed.signum() ? stated.abs().negate() : stated.abs();
        return stated.compareTo(computed) == 0
                || (size.compareTo(computed.abs().subtract(half)) >= 0
                        && size.compareTo(computed.abs().add(half)) < 0);
    }

    /**
     * Remembers the numbers that the caller has sent for computed fields in this input's JSON document, to compare them
     * with the computed ones later. A number that the stored record has in the same field is left out, because a client
     * may send back what it has read.
     */
    public void note(I input, JsonNode document, @Nullable E stored) {
        List<StatedNumber> numbers = numbersIn(document);
        if (stored != null && !numbers.isEmpty()) {
            Map<Object, Set<BigDecimal>> read = numbersIn(resource.document(stored)).stream()
                    .collect(Collectors.groupingBy(
                            StatedNumbers::fieldName,
                            Collectors.mapping(StatedNumber::value, Collectors.toCollection(TreeSet::new))));
            numbers.removeIf(
                    number -> read.getOrDefault(fieldName(number), Set.of()).contains(number.value()));
        }
        if (!numbers.isEmpty()) {
            byInput.put(input, new Stated<>(numbers, stored));
        }
    }

    void compare(RecordInput input, Violations violations) {
        Stated<E> stated = byInput.get(input);
        if (stated == null || resource.fields().stream().anyMatch(field -> violations.failed(field.name()))) {
            return;
        }
        JsonNode computed =
                resource.document(resource.build(resource.inputType().cast(input), stated.stored(), violations));
        for (StatedNumber number : stated.numbers()) {
            JsonNode expected = computed;
            for (Object step : number.path()) {
                expected = step instanceof Integer index ? expected.path(index) : expected.path(step.toString());
            }
            if (expected.isNumber() && !agrees(number.value(), expected.decimalValue())) {
                violations.add(
                        Violation.warning("mismatch")
                                .variant("sent")
                                .param("value", number.value().toString())
                                .param("computed", expected.decimalValue()),
                        number.path().toArray());
            }
        }
    }

    private List<StatedNumber> numbersIn(JsonNode document) {
        List<StatedNumber> numbers = new ArrayList<>(0);
        for (Field field : resource.fields()) {
            JsonNode value = document.path(field.name());
            if (isComputedNumber(field)) {
                numberIn(value).ifPresent(number -> numbers.add(new StatedNumber(List.of(field.name()), number)));
            }
            for (Field lineField : field.lines()) {
                int lines = isComputedNumber(lineField) ? Math.min(value.size(), MAX_PER_RECORD) : 0;
                for (int index = 0; index < lines; index++) {
                    BigDecimal number =
                            numberIn(value.path(index).path(lineField.name())).orElse(null);
                    if (number != null) {
                        numbers.add(new StatedNumber(List.of(field.name(), index, lineField.name()), number));
                    }
                }
            }
        }
        return numbers;
    }

    private static Object fieldName(StatedNumber number) {
        return number.path().get(number.path().size() - 1);
    }
}
