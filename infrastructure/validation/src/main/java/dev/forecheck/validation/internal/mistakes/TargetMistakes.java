package dev.forecheck.validation.internal.mistakes;

import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.internal.model.ClassReflection;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.rules.LookupTarget;
import dev.forecheck.validation.internal.rules.ReplacesRule;

/** Finds rules whose lookup or entity cannot answer them, such as a lookup that is no bean or takes other keys. */
record TargetMistakes(LookupBeans lookups, MistakeList mistakes) {

    void checkReplacesTarget(ReplacesRule replacesRule, Model model) {
        Property first = replacesRule.parts().get(0);
        checkTarget(replacesRule.target(), first.type().getRawClass(), false, model.name() + "." + first.name());
    }

    void checkRule(LookupRule rule, String where) {
        if (checkTarget(rule.target(), rule.valueType(), !rule.scope().isEmpty(), where)
                && rule.unique()
                && rule.target() instanceof LookupTarget.OfBean bean
                && lookups.isCached(bean.type())) {
            mistakes.add(
                    where,
                    "@Unique cannot use the cached lookup " + bean.type().getName() + "; give it one without a cache");
        }
    }

    /**
     * Checks that the lookup or entity which a rule names can look up the annotated value, and records a mistake if
     * not. Returns whether the rule names a lookup class that has exactly one bean.
     */
    private boolean checkTarget(LookupTarget target, Class<?> valueType, boolean scoped, String where) {
        Class<?> value = valueType.isPrimitive() ? ClassUtil.wrapperType(valueType) : valueType;
        if (target instanceof LookupTarget.Invalid invalid) {
            mistakes.add(where, invalid.reason());
        } else if (target instanceof EntityKey key) {
            lookups.whyUnsupported(key).ifPresent(reason -> mistakes.add(where, reason));
            if (!key.acceptsType(value)) {
                mistakes.add(
                        where,
                        "a " + value.getSimpleName() + " cannot be compared with " + key.name()
                                + "; change the type, or name another field");
            }
        } else if (target instanceof LookupTarget.OfBean bean) {
            String lookup = "the lookup " + bean.type().getName();
            int beans = lookups.beanCount(bean.type());
            if (beans != 1) {
                mistakes.add(
                        where,
                        lookup
                                + (beans == 0
                                        ? " is no bean; give it a scope such as @Singleton"
                                        : " is more than one bean"));
            }
            Class<?> key = ClassReflection.typeArgument(bean.type(), Lookup.class, 0);
            Class<?> given = scoped ? Key.class : value;
            if (!key.isAssignableFrom(given)) {
                mistakes.add(
                        where,
                        lookup + " takes keys of type " + key.getSimpleName() + ", not " + given.getSimpleName());
            }
            return beans == 1;
        }
        return false;
    }
}
