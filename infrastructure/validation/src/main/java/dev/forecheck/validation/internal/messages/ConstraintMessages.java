package dev.forecheck.validation.internal.messages;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Messages;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Warning;
import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.location.ViolationDetails;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.traversal.ValuePosition;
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
 * Chooses the message of each failed constraint. A built-in constraint gets this library's message, unless the
 * application has overridden it. All other messages come from the application's interpolator.
 */
public final class ConstraintMessages {
    private static final Pattern SINGLE_KEY = Pattern.compile("\\{[\\w.]+}");
    /**
     * User-supplied text is replaced in a message by a placeholder of private-use characters until interpolation is
     * over, so that it is never evaluated.
     */
    private static final Pattern PLACEHOLDER = Pattern.compile("\uE000(\\d{1,4})\uE001");

    private final MessageInterpolator applicationInterpolator;
    private final Set<Locale> supportedLocales;
    private final boolean keepsBuiltInMessages;
    private final Set<Locale> unsupportedLocales = ConcurrentHashMap.newKeySet();
    private final Map<List<Object>, Boolean> overridden = new ConcurrentHashMap<>();

    /** This holder creates its interpolator on first use, because the expression language is slow to start. */
    private static final class Interpolators {
        static final MessageInterpolator WITHOUT_APPLICATION_BUNDLES =
                new ResourceBundleMessageInterpolator(any -> null, any -> null);
    }

    private volatile @Nullable MessageInterpolator fallbackInterpolator;

    /**
     * Creates the message source on top of the application's interpolator.
     *
     * @param supportedLocales the locales that the interpolator was prepared for; it may reject others
     * @param keepsBuiltInMessages whether built-in constraints keep Hibernate Validator's messages too
     */
    public ConstraintMessages(
            MessageInterpolator applicationInterpolator, Set<Locale> supportedLocales, boolean keepsBuiltInMessages) {
        this.keepsBuiltInMessages = keepsBuiltInMessages;
        this.applicationInterpolator = applicationInterpolator;
        this.supportedLocales = supportedLocales;
    }

    /**
     * Creates a Hibernate Validator interpolator that serves any locale, and never falls back to the machine's default
     * language.
     */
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

    public ConstraintFailure failure(
            String template,
            HibernateMessageInterpolatorContext context,
            DocumentLocation location,
            ViolationDetails details,
            boolean onClass,
            UnaryOperator<Locale> locales) {
        ConstraintDescriptor<?> constraint = context.getConstraintDescriptor();
        Optional<Violation> standard = BuiltInConstraints.standardViolation(constraint, context.getValidatedValue());
        Violation plain =
                standard.orElseGet(() -> BuiltInConstraints.customViolation(constraint, context.getValidatedValue()));
        Violation violation = constraint.getPayload().contains(Warning.class) ? plain.asWarning() : plain;
        Class<?> annotation = constraint.getAnnotation().annotationType();
        MessageContext snapshot = MessageContext.of(context, plain.params());
        if (!BuiltInConstraints.isBuiltIn(annotation) || !template.equals("{" + annotation.getName() + ".message}")) {
            return new ConstraintFailure(
                    withMessage(violation, template, snapshot, locales),
                    location,
                    details,
                    () -> !onClass && isLibraryMessage(template));
        }
        Violation localized = violation.wordedBy(locale -> {
            Locale chosen = locales.apply(locale);
            return standard.isPresent() && !isOverridden(template, snapshot, chosen)
                    ? plain.detail(locale)
                    : interpolate(template, snapshot, chosen);
        });
        return new ConstraintFailure(
                localized, location, details, () -> !onClass && !isOverridden(template, snapshot, Locale.ENGLISH));
    }

    /** Creates the failure of a built-in constraint that the engine has checked itself, without Hibernate Validator. */
    public ConstraintFailure failure(
            ConstraintDescriptor<?> constraint, ValuePosition at, UnaryOperator<Locale> locales) {
        return failure(
                constraint.getMessageTemplate(),
                MessageContext.of(constraint, at.value(), Map.of()),
                at.location(),
                at.details(constraint, false),
                false,
                locales);
    }

    /**
     * Gives the violation of an {@link Exists} or {@link Unique} the message and severity that its annotation declares.
     * The violation must already have all its params.
     */
    public Violation withMessage(Violation violation, LookupRule rule, Object value, UnaryOperator<Locale> locales) {
        ConstraintDescriptor<?> constraint = rule.messageConstraint();
        return withMessage(
                rule.isWarning() ? violation.asWarning() : violation,
                constraint.getMessageTemplate(),
                MessageContext.of(constraint, value, violation.params()),
                locales);
    }

    private Violation withMessage(
            Violation violation, String template, MessageContext context, UnaryOperator<Locale> locales) {
        if (template.isEmpty()) {
            return violation;
        }
        return violation.wordedBy(locale -> isLibraryMessage(template)
                ? MessageBundles.format(key(template), violation.params(), locale)
                : interpolate(template, context, locales.apply(locale)));
    }

    /**
     * Returns whether a template's text comes from {@link Messages}. It does if the template is empty, so that the
     * error code selects the message, or if it is a single key that exists there.
     */
    private static boolean isLibraryMessage(String template) {
        return template.isEmpty() || (SINGLE_KEY.matcher(template).matches() && MessageBundles.has(key(template)));
    }

    private static String key(String template) {
        return template.substring(1, template.length() - 1);
    }

    private boolean isOverridden(String template, MessageContext context, Locale locale) {
        return keepsBuiltInMessages
                || overridden.computeIfAbsent(
                        List.of(template, locale),
                        any -> !callInterpolator(template, context, locale)
                                .equals(Interpolators.WITHOUT_APPLICATION_BUNDLES.interpolate(
                                        template, context, nearestSupportedLocale(locale))));
    }

    private String interpolate(String template, MessageContext context, Locale locale) {
        return PLACEHOLDER.matcher(callInterpolator(template, context, locale)).replaceAll(match -> {
            int index = Integer.parseInt(match.group(1));
            return Matcher.quoteReplacement(
                    index < context.texts().size() ? context.texts().get(index) : match.group());
        });
    }

    private String callInterpolator(String template, MessageContext context, Locale wanted) {
        Locale locale = nearestSupportedLocale(wanted);
        if (!unsupportedLocales.contains(locale)) {
            try {
                return applicationInterpolator.interpolate(template, context, locale);
            } catch (ValidationException uninitializedLocale) {
                if (supportedLocales.contains(locale) || supportedLocales.isEmpty()) {
                    throw uninitializedLocale;
                }
                unsupportedLocales.add(locale);
            }
        }
        MessageInterpolator fallback = fallbackInterpolator;
        if (fallback == null) {
            fallback = forAnyLocale();
            fallbackInterpolator = fallback;
        }
        return fallback.interpolate(template, context, locale);
    }

    private Locale nearestSupportedLocale(Locale wanted) {
        return supportedLocales.contains(wanted)
                ? wanted
                : supportedLocales.stream()
                        .filter(locale -> locale.getLanguage().equals(wanted.getLanguage()))
                        .min(Comparator.comparing(Locale::toString))
                        .orElse(wanted);
    }
}
