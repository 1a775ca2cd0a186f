package dev.forecheck.differential.constraints;

import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Path;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.hibernate.validator.constraints.CodePointLength;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class MessagesTest extends Chapter {
    static class Worded {
        @Min(value = 2, message = "at least {value}")
        public Integer value;

        @Size(min = 2, max = 3, message = "{min} to {max}")
        public String bounds;

        @Pattern(regexp = "\\d{2}\\$[{]", message = "must match {regexp}")
        public String regexp;

        @Min(value = 2, message = "{no.such.key} stays")
        public Integer unknown;

        @Min(value = 2, message = "\\{value\\} is {value}, \\$5, a \\\\ and it's 100%")
        public Integer escapes;

        @Min(value = 2, message = "Größe 尺寸")
        public Integer letters;

        @NotNull(message = "say something")
        public String needed = "";
    }

    @Path("messages/attributes")
    static class Attributes extends Endpoint<Worded> {}

    @TestFactory
    Iterable<DynamicTest> attributes() {
        return on(Attributes.class)
                .bilingual()
                .breaks("{value}", "{'value': 1}", "/value")
                .breaks("{min} and {max}", "{'bounds': 'a'}", "/bounds")
                .breaks("{regexp}", "{'regexp': 'a'}", "/regexp")
                .breaks("an unknown key", "{'unknown': 1}", "/unknown")
                .breaks("escapes", "{'escapes': 1}", "/escapes")
                .breaks("beyond ASCII", "{'letters': 1}", "/letters")
                .breaks("on @NotNull", "{'needed': null}", "/needed");
    }

    static class Bundled {
        @Min(value = 2, message = "{seats.few}")
        public Integer key;

        @Min(value = 2, message = "{seats.nested}!")
        public Integer nested;

        @Min(value = 2, message = "{seats.plural}")
        public Integer plural;

        @Min(value = 2, message = "{seats.stock}")
        public Integer stock;

        @Min(value = 2, message = "{untranslated}")
        public Integer untranslated;

        @Negative
        public Integer negative;

        @CodePointLength(min = 2, max = 3)
        public String letters;
    }

    @Path("messages/bundles")
    static class Bundles extends Endpoint<Bundled> {}

    @TestFactory
    Iterable<DynamicTest> bundles() {
        return on(Bundles.class)
                .bilingual()
                .breaks("a key", "{'key': 1}", "/key")
                .breaks("keys within a key", "{'nested': 1}", "/nested")
                .breaks("an expression within a key", "{'plural': 1}", "/plural")
                .breaks("a stock key within a key", "{'stock': 1}", "/stock")
                .breaks("a key without translation", "{'untranslated': 1}", "/untranslated")
                .breaks("an overridden stock key", "{'negative': 1}", "/negative")
                .breaks("an overridden key of Hibernate's", "{'letters': 'a'}", "/letters");
    }

    static class Computed {
        @Size(max = 2, message = "${validatedValue} is longer than {max}")
        public String echo;

        @Size(min = 9, message = "${validatedValue} is shorter than {min}")
        public String brief;

        @DecimalMax(value = "10", message = "${formatter.format('%1$.2f', validatedValue)} is too much")
        public BigDecimal amount;

        @DecimalMin(value = "1", inclusive = false, message = "${inclusive ? 'from' : 'above'} {value}")
        public BigDecimal choice;

        @Max(value = 5, message = "${validatedValue - value} too many")
        public Integer sum;

        @Past(message = "${validatedValue.year} is yet to come")
        public LocalDate day;

        @Size(max = 1, message = "${validatedValue.toUpperCase()} calls a method")
        public String method;
    }

    @Path("messages/expressions")
    static class Expressions extends Endpoint<Computed> {}

    @TestFactory
    Iterable<DynamicTest> expressions() {
        return on(Expressions.class)
                .bilingual()
                .breaks("the validated value", "{'echo': 'abc'}", "/echo")
                .breaks("the formatter", "{'amount': 98.126}", "/amount")
                .breaks("a condition", "{'choice': 1}", "/choice")
                .breaks("arithmetic", "{'sum': 8}", "/sum")
                .breaks("a bean property", "{'day': '2999-01-01'}", "/day")
                .breaks("a method is not called", "{'method': 'ab'}", "/method")
                .breaks("a user's expression", "{'echo': '${1+1}'}", "/echo")
                .breaks("a user's attribute", "{'brief': '{min}'}", "/brief")
                .breaks("a user's bundle key", "{'echo': '{courtesy}'}", "/echo")
                .breaks("a user's escapes", "{'echo': '$1 \\\\ %s {'}", "/echo");
    }

    @Target(ElementType.FIELD)
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = Known.Check.class)
    @interface Known {
        String message() default "{word} is none of {choices}";

        String[] choices() default {"red", "green"};

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};

        class Check implements ConstraintValidator<Known, String> {
            @Override
            public boolean isValid(String text, ConstraintValidatorContext plain) {
                if (text == null || text.equals("red")) {
                    return true;
                }
                plain.unwrap(HibernateConstraintValidatorContext.class)
                        .addMessageParameter("word", "the colour")
                        .addExpressionVariable("typed", text)
                        .addExpressionVariable("length", text.length());
                return false;
            }
        }
    }

    @Target(ElementType.FIELD)
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = Refused.Check.class)
    @interface Refused {
        String message() default "never shown";

        boolean expressions();

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};

        class Check implements ConstraintValidator<Refused, String> {
            private boolean expressions;

            @Override
            public void initialize(Refused refused) {
                expressions = refused.expressions();
            }

            @Override
            public boolean isValid(String text, ConstraintValidatorContext plain) {
                if (text == null) {
                    return true;
                }
                var context = plain.unwrap(HibernateConstraintValidatorContext.class);
                context.disableDefaultConstraintViolation();
                var violation = context.addExpressionVariable("typed", text)
                        .buildConstraintViolationWithTemplate(expressions ? "not ${typed}, {courtesy}" : "not " + text);
                (expressions ? violation.enableExpressionLanguage() : violation).addConstraintViolation();
                return false;
            }
        }
    }

    static class Supplied {
        @Known
        public String parameter;

        @Known(message = "${typed} has ${length} letters")
        public String variable;

        @Refused(expressions = true)
        public String enabled;

        @Refused(expressions = false)
        public String pasted;
    }

    @Path("messages/context")
    static class FromTheValidator extends Endpoint<Supplied> {}

    @TestFactory
    Iterable<DynamicTest> parametersAndVariables() {
        return on(FromTheValidator.class)
                .accepts("valid", "{'parameter': 'red'}")
                .bilingual()
                .breaks("a parameter and an array attribute", "{'parameter': 'blue'}", "/parameter")
                .breaks("variables", "{'variable': 'blue'}", "/variable")
                .breaks("a user's expression in a variable", "{'variable': '${1+1} {word}'}", "/variable")
                .breaks("a built message with expressions", "{'enabled': '${1+1}'}", "/enabled")
                .breaks("a user's expression in a built template", "{'pasted': '${1+1}'}", "/pasted");
    }
}
