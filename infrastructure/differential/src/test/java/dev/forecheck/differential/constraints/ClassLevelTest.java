package dev.forecheck.differential.constraints;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Path;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class ClassLevelTest extends Chapter {
    @Target(ElementType.TYPE)
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = Ordered.Check.class)
    @interface Ordered {
        String message() default "it ends before it starts";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};

        class Check implements ConstraintValidator<Ordered, Interval> {
            @Override
            public boolean isValid(Interval value, ConstraintValidatorContext context) {
                return value.from() <= value.to();
            }
        }
    }

    @Target(ElementType.TYPE)
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = Brief.Check.class)
    @interface Brief {
        String message() default "it spans more than {value}";

        int value();

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};

        class Check implements ConstraintValidator<Brief, Interval> {
            private int most;

            @Override
            public void initialize(Brief brief) {
                most = brief.value();
            }

            @Override
            public boolean isValid(Interval value, ConstraintValidatorContext context) {
                return Math.abs(value.to() - value.from()) <= most;
            }
        }
    }

    @Ordered
    interface Interval {
        int from();

        int to();
    }

    @Brief(10)
    record Stay(@Min(0) int from, int to, List<@Valid Stay> legs) implements Interval {}

    @Path("stays")
    static class Stays extends Endpoint<Stay> {}

    @TestFactory
    Iterable<DynamicTest> classLevelConstraints() {
        return on(Stays.class)
                .accepts("valid", "{'from': 1, 'to': 11}")
                .breaks("on the class", "{'from': 1, 'to': 12}", "")
                .breaks("on its interface", "{'from': 2, 'to': 1}", "")
                .breaks("two at once", "{'from': 20, 'to': 1}", "")
                .breaks("beside a property", "{'from': -1, 'to': 20}", "", "/from")
                .breaks("outside and inside", "{'to': 20, 'legs': [{}, {'from': 20}]}", "", "/legs/1");
    }

    @Target(ElementType.TYPE)
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = Pointed.Check.class)
    @interface Pointed {
        String message() default "the form is inconsistent";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};

        class Check implements ConstraintValidator<Pointed, Form> {
            @Override
            public boolean isValid(Form form, ConstraintValidatorContext context) {
                if (!form.faults().contains("default")) {
                    context.disableDefaultConstraintViolation();
                }
                form.faults().forEach(fault -> point(fault, context));
                return form.faults().isEmpty();
            }

            private static void point(String fault, ConstraintValidatorContext context) {
                var violation = context.buildConstraintViolationWithTemplate("see " + fault);
                switch (fault) {
                    case "property" -> violation.addPropertyNode("repeatWord").addConstraintViolation();
                    case "nested" ->
                        violation
                                .addPropertyNode("mainEntry")
                                .addPropertyNode("dueDay")
                                .addConstraintViolation();
                    case "index" ->
                        violation
                                .addPropertyNode("allEntries")
                                .addPropertyNode("dueDay")
                                .inIterable()
                                .atIndex(1)
                                .addConstraintViolation();
                    case "key" ->
                        violation
                                .addPropertyNode("byName")
                                .addBeanNode()
                                .inIterable()
                                .atKey("a/b")
                                .addConstraintViolation();
                    case "element" ->
                        violation
                                .addPropertyNode("faults")
                                .addContainerElementNode("<list element>", List.class, 0)
                                .inIterable()
                                .atIndex(0)
                                .addConstraintViolation();
                    default -> violation.addConstraintViolation();
                }
            }
        }
    }

    record Entry(@JsonProperty("due_day") Integer dueDay) {}

    @Pointed
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Form(
            List<String> faults,
            @Size(min = 2, message = "too short") String repeatWord,
            Entry mainEntry,
            List<Entry> allEntries,
            Map<String, Entry> byName) {}

    @Path("forms")
    static class Forms extends Endpoint<Form> {}

    @TestFactory
    Iterable<DynamicTest> customNodes() {
        return on(Forms.class)
                .accepts("valid", "{'faults': []}")
                .breaks("a property", "{'faults': ['property'], 'repeat_word': 'ab'}", "/repeat_word")
                .breaks("an absent property", "{'faults': ['property']}", "/repeat_word")
                .breaks(
                        "a property that fails by itself too",
                        "{'faults': ['property'], 'repeat_word': 'a'}",
                        "/repeat_word")
                .breaks(
                        "a nested property",
                        "{'faults': ['nested'], 'main_entry': {'due_day': 1}}",
                        "/main_entry/due_day")
                .breaks(
                        "an index",
                        "{'faults': ['index'], 'all_entries': [{}, {'due_day': 1}]}",
                        "/all_entries/1/due_day")
                .breaks("a key", "{'faults': ['key'], 'by_name': {'a/b': {}}}", "/by_name/a~1b")
                .breaks("a container element", "{'faults': ['element']}", "/faults/0")
                .breaks("several, and the default", "{'faults': ['default', 'property', 'other']}", "", "/repeat_word");
    }
}
