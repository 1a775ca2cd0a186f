package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Messages;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Warning;
import dev.forecheck.validation.internal.model.Cause;
import dev.forecheck.validation.internal.model.LookupRule;
import dev.forecheck.validation.internal.model.Place;
import dev.forecheck.validation.internal.model.Texts;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.ValidationException;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext;
import org.hibernate.validator.messageinterpolation.ResourceBundleMessageInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * Words failures. A stock constraint gets our wording, unless the application has overridden its message. Everything
 * else is left to the application's interpolator.
 */
public final class ConstraintMessages {
    private static final Pattern SINGLE_KEY = Pattern.compile("\\{[\\w.]+}");
    /** A user's text stands in a message as these characters of private use, until all has been evaluated. */
    private static final Pattern STAND_IN = Pattern.compile("\uE000(\\d{1,4})\uE001");

    private final MessageInterpolator applications;
    private final Set<Locale> served;
    private final boolean keepsStockWording;
    private final Set<Locale> unserved = ConcurrentHashMap.newKeySet();
    private final Map<List<Object>, Boolean> overridden = new ConcurrentHashMap<>();

    /** Made on first use, because the expression language is slow to start. */
    private static final class Interpolators {
        static final MessageInterpolator PRISTINE = new ResourceBundleMessageInterpolator(any -> null, any -> null);
    }

    private volatile @Nullable MessageInterpolator anyLocale;

    /**
     * @param served the locales that the interpolator was prepared for; it may refuse others
     * @param keepsStockWording whether a stock constraint keeps Hibernate Validator's words too
     */
    public ConstraintMessages(MessageInterpolator applications, Set<Locale> served, boolean keepsStockWording) {
        this.keepsStockWording = keepsStockWording;
        this.applications = applications;
        this.served = served;
    }

    /** Hibernate Validator's interpolator, but one that never falls back to the machine's own language. */
    public static MessageInterpolator forAnyLocale() {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return new ResourceBundleMessageInterpolator(locale -> {
            try {
                return ResourceBundle.getBundle(
                        "ValidationMessages",
                        locale,
                        loader,
                        ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
            } catch (MissingResourceException absent) {
                return null;
            }
        });
    }

    Failure failure(
            String template,
            HibernateMessageInterpolatorContext context,
            Place place,
            Cause cause,
            boolean onClass,
            UnaryOperator<Locale> locales) {
        ConstraintDescriptor<?> constraint = context.getConstraintDescriptor();
        Optional<Violation> standard = StockConstraints.standard(constraint, context.getValidatedValue());
        Violation plain = standard.orElseGet(() -> StockConstraints.own(constraint, context.getValidatedValue()));
        Violation violation = constraint.getPayload().contains(Warning.class) ? plain.asWarning() : plain;
        Class<?> annotation = constraint.getAnnotation().annotationType();
        MessageContext frozen = MessageContext.of(context, plain.params());
        if (!StockConstraints.isStock(annotation) || !template.equals("{" + annotation.getName() + ".message}")) {
            return new Failure(
                    worded(violation, template, frozen, locales), place, cause, () -> !onClass && isOurs(template));
        }
        Violation worded = violation.wordedBy(locale -> {
            Locale chosen = locales.apply(locale);
            return standard.isPresent() && !isOverridden(template, frozen, chosen)
                    ? plain.detail(locale)
                    : interpolate(template, frozen, chosen);
        });
        return new Failure(worded, place, cause, () -> !onClass && !isOverridden(template, frozen, Locale.ENGLISH));
    }

    /** For a stock constraint that the engine has judged itself. */
    Failure failure(ConstraintDescriptor<?> constraint, Position at, UnaryOperator<Locale> locales) {
        return failure(
                constraint.getMessageTemplate(),
                MessageContext.of(constraint, at.value(), Map.of()),
                at.place(),
                at.cause(constraint, false),
                false,
                locales);
    }

    /** For an {@link Exists} or {@link Unique}, whose violation has all its params by now. */
    Violation worded(Violation violation, LookupRule rule, Object value, UnaryOperator<Locale> locales) {
        ConstraintDescriptor<?> constraint = rule.wording();
        return worded(
                rule.isWarning() ? violation.asWarning() : violation,
                constraint.getMessageTemplate(),
                MessageContext.of(constraint, value, violation.params()),
                locales);
    }

    private Violation worded(
            Violation violation, String template, MessageContext context, UnaryOperator<Locale> locales) {
        if (template.isEmpty()) {
            return violation;
        }
        return violation.wordedBy(locale -> isOurs(template)
                ? Texts.format(key(template), violation.params(), locale)
                : interpolate(template, context, locales.apply(locale)));
    }

    /** Whether the text comes from {@link Messages}: by the code, or by a key that is there. */
    private static boolean isOurs(String template) {
        return template.isEmpty() || (SINGLE_KEY.matcher(template).matches() && Texts.has(key(template)));
    }

    private static String key(String template) {
        return template.substring(1, template.length() - 1);
    }

    private boolean isOverridden(String template, MessageContext context, Locale locale) {
        return keepsStockWording
                || overridden.computeIfAbsent(
                        List.of(template, locale),
                        any -> !ask(template, context, locale)
                                .equals(Interpolators.PRISTINE.interpolate(template, context, servedAs(locale))));
    }

    private String interpolate(String template, MessageContext context, Locale locale) {
        return STAND_IN.matcher(ask(template, context, locale)).replaceAll(match -> {
            int index = Integer.parseInt(match.group(1));
            return Matcher.quoteReplacement(
                    index < context.texts().size() ? context.texts().get(index) : match.group());
        });
    }

    private String ask(String template, MessageContext context, Locale wanted) {
        Locale locale = servedAs(wanted);
        if (!unserved.contains(locale)) {
            try {
                return applications.interpolate(template, context, locale);
            } catch (ValidationException uninitializedLocale) {
                if (served.contains(locale) || served.isEmpty()) {
                    throw uninitializedLocale;
                }
                unserved.add(locale);
            }
        }
        MessageInterpolator fallback = anyLocale;
        if (fallback == null) {
            fallback = forAnyLocale();
            anyLocale = fallback;
        }
        return fallback.interpolate(template, context, locale);
    }

    private Locale servedAs(Locale wanted) {
        return served.contains(wanted)
                ? wanted
                : served.stream()
                        .filter(locale -> locale.getLanguage().equals(wanted.getLanguage()))
                        .min(Comparator.comparing(Locale::toString))
                        .orElse(wanted);
    }
}
