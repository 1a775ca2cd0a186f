package dev.forecheck.validation.internal.messages;

import jakarta.validation.Path;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.hibernate.validator.messageinterpolation.ExpressionLanguageFeatureLevel;
import org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext;
import org.jspecify.annotations.Nullable;

/**
 * Holds the values that a constraint's message may refer to. Hibernate Validator would evaluate an expression inside a
 * message parameter, so each parameter that could contain one is replaced by a placeholder for its entry in
 * {@code texts}.
 */
record MessageContext(
        ConstraintDescriptor<?> getConstraintDescriptor,
        @Nullable Object getValidatedValue,
        @Nullable Class<?> getRootBeanType,
        Map<String, Object> getMessageParameters,
        Map<String, Object> getExpressionVariables,
        @Nullable Path getPropertyPath,
        ExpressionLanguageFeatureLevel getExpressionLanguageFeatureLevel,
        List<String> texts)
        implements HibernateMessageInterpolatorContext {

    private static final Pattern ESCAPED = Pattern.compile("\\\\[{}$\\\\]");

    /**
     * Copies Hibernate Validator's interpolation context, so that the message can be built later.
     *
     * @param params the violation's params, which a message may use where the constraint has no attribute of that name
     */
    static MessageContext of(HibernateMessageInterpolatorContext context, Map<String, Object> params) {
        Map<String, Object> parameters = new HashMap<>(params);
        parameters
                .keySet()
                .removeAll(context.getConstraintDescriptor().getAttributes().keySet());
        List<String> texts = new ArrayList<>();
        withPlaceholders(parameters, texts, text -> text);
        // A constraint validator may have escaped its message parameters itself, as Hibernate Validator's own do. Those
        // escaped characters are ignored when deciding whether a parameter must be hidden from interpolation.
        parameters.putAll(withPlaceholders(
                new HashMap<>(context.getMessageParameters()),
                texts,
                text -> ESCAPED.matcher(text).replaceAll("")));
        return new MessageContext(
                context.getConstraintDescriptor(),
                context.getValidatedValue(),
                context.getRootBeanType(),
                parameters,
                context.getExpressionVariables(),
                context.getPropertyPath(),
                context.getExpressionLanguageFeatureLevel(),
                texts);
    }

    static MessageContext of(ConstraintDescriptor<?> constraint, @Nullable Object value, Map<String, Object> params) {
        List<String> texts = new ArrayList<>();
        return new MessageContext(
                constraint,
                value,
                null,
                withPlaceholders(new HashMap<>(params), texts, text -> text),
                Map.of(),
                null,
                ExpressionLanguageFeatureLevel.BEAN_PROPERTIES,
                texts);
    }

    @Override
    public <T> T unwrap(Class<T> type) {
        return type.cast(this);
    }

    private static Map<String, Object> withPlaceholders(
            Map<String, Object> parameters, List<String> texts, UnaryOperator<String> unescapedPart) {
        parameters.replaceAll((name, value) -> {
            String text = value instanceof Object[] items ? Arrays.toString(items) : String.valueOf(value);
            if (unescapedPart.apply(text).chars().noneMatch(c -> "{}$\\\uE000".indexOf(c) >= 0)) {
                return value;
            }
            texts.add(text);
            return "\uE000" + (texts.size() - 1) + "\uE001";
        });
        return parameters;
    }
}
