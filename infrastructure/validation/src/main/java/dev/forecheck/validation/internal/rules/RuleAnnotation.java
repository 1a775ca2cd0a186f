package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.internal.model.NoLookup;
import dev.forecheck.validation.internal.rules.EntityKey.RuleKind;
import java.util.List;

/**
 * Holds the attributes of an {@link Exists}, {@link Unique} or {@link Replaces} in one common form.
 *
 * @param lookup {@link NoLookup} if the annotation names none
 * @param entity {@code void} if the annotation names none
 * @param field empty if the annotation names none
 * @param where empty if the annotation has no condition
 */
public record RuleAnnotation(
        RuleKind kind,
        Class<?> lookup,
        Class<?> entity,
        String field,
        List<String> scope,
        String where,
        boolean ignoreCase) {

    public static RuleAnnotation of(Exists rule) {
        return new RuleAnnotation(
                RuleKind.EXISTS,
                rule.value(),
                rule.entity(),
                rule.field(),
                List.of(rule.scope()),
                rule.where().strip(),
                rule.ignoreCase());
    }

    public static RuleAnnotation of(Unique rule) {
        return new RuleAnnotation(
                RuleKind.UNIQUE,
                rule.value(),
                rule.entity(),
                rule.field(),
                List.of(rule.scope()),
                rule.where().strip(),
                rule.ignoreCase());
    }

    static RuleAnnotation of(Replaces rule) {
        return new RuleAnnotation(RuleKind.REPLACES, rule.value(), rule.entity(), rule.field(), List.of(), "", false);
    }

    /** Reads a {@code @Replaces} whose composite key has one part for each of these fields. */
    static RuleAnnotation of(Replaces rule, List<String> fields) {
        return new RuleAnnotation(
                RuleKind.REPLACES,
                rule.value(),
                rule.entity(),
                fields.get(0),
                fields.subList(1, fields.size()),
                "",
                false);
    }

    /** Returns the annotation's name for messages, such as {@code @Exists}. */
    public String name() {
        return kind == RuleKind.EXISTS ? "@Exists" : kind == RuleKind.UNIQUE ? "@Unique" : "@Replaces";
    }
}
