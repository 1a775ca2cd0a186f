package dev.forecheck.differential.constraints;

import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.validation.Constraint;
import jakarta.validation.OverridesAttribute;
import jakarta.validation.Payload;
import jakarta.validation.ReportAsSingleViolation;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Path;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.hibernate.validator.constraints.CompositionType;
import org.hibernate.validator.constraints.ConstraintComposition;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class CompositionTest extends Chapter {
    @Size(min = 3, message = "at least {min} letters")
    @Pattern(regexp = "[A-Z]*", message = "capitals only")
    @Target({ElementType.FIELD, ElementType.ANNOTATION_TYPE})
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = {})
    @interface Plate {
        String message() default "never shown";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @Plate
    @ReportAsSingleViolation
    @Target({ElementType.FIELD, ElementType.ANNOTATION_TYPE})
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = {})
    @interface WholePlate {
        String message() default "no licence plate";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @ConstraintComposition(CompositionType.OR)
    @Pattern(regexp = "\\d+", message = "not digits")
    @Size(max = 2, message = "not short")
    @Target({ElementType.FIELD, ElementType.ANNOTATION_TYPE})
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = {})
    @interface DigitsOrShort {
        String message() default "never shown";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @ConstraintComposition(CompositionType.ALL_FALSE)
    @Pattern(regexp = "root")
    @Size(max = 1)
    @Target({ElementType.FIELD, ElementType.ANNOTATION_TYPE})
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = {})
    @interface Unreserved {
        String message() default "reserved";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @Size
    @Target({ElementType.FIELD, ElementType.ANNOTATION_TYPE})
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = {})
    @interface AtMost {
        @OverridesAttribute(constraint = Size.class, name = "message")
        String message() default "at most {max}";

        @OverridesAttribute(constraint = Size.class, name = "max")
        int value();

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @Min(1)
    @Max(5)
    @Target({ElementType.FIELD, ElementType.ANNOTATION_TYPE})
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = {})
    @interface Stars {
        String message() default "never shown";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    static class Composed {
        @Plate
        public String parts;

        @WholePlate
        public String whole;

        @WholePlate(message = "try again")
        public String reworded;

        @DigitsOrShort
        public String either;

        @Unreserved
        public String user = "ada";

        @AtMost(2)
        public String two;

        @AtMost(4)
        public String four;

        @Stars
        public Integer stars;
    }

    @Path("composition")
    static class Composition extends Endpoint<Composed> {}

    @TestFactory
    Iterable<DynamicTest> composition() {
        return on(Composition.class)
                .accepts("valid", "{'parts': 'ABC', 'whole': 'ABC', 'two': 'ab', 'four': 'abcd', 'stars': 5}")
                .accepts("OR, by the first", "{'either': '12345'}")
                .accepts("OR, by the second", "{'either': 'ab'}")
                .breaks("one part", "{'parts': 'abc'}", "/parts")
                .breaks("both parts", "{'parts': 'a'}", "/parts")
                .breaks("as a single violation", "{'whole': 'a', 'reworded': 'a'}", "/whole", "/reworded")
                .breaks("OR, by neither", "{'either': 'abc'}", "/either")
                .breaks("ALL_FALSE", "{'user': 'root'}", "/user")
                .breaks("overridden attributes", "{'two': 'abc', 'four': 'abcde'}", "/two", "/four")
                .breaks("stock parts", "{'stars': 6}", "/stars");
    }
}
