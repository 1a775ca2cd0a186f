package bookshop;

import dev.forecheck.validation.Preloaded;
import dev.forecheck.validation.PreloadedConstraint;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

@Constraint(validatedBy = InPrint.Check.class)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@Retention(RetentionPolicy.RUNTIME)
public @interface InPrint {
    String message() default "{value} is out of print.";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check extends PreloadedConstraint<InPrint, String> {
        @Override
        protected boolean isValid(String isbn, Preloaded data) {
            return data.get(Books.class, isbn)
                    .flatMap(book -> data.get(Publishers.class, book.publisher()))
                    .orElse(false);
        }
    }
}
