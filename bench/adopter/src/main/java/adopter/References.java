package adopter;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Validated;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;

/** Checks that each item's product exists: with a query for each, as applications do today, and with {@code @Exists}. */
@Path("references")
public class References {
    @Constraint(validatedBy = OneQueryEach.class)
    @Target(ElementType.FIELD)
    @Retention(RetentionPolicy.RUNTIME)
    public @interface KnownProduct {
        String message() default "does not exist";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class OneQueryEach implements ConstraintValidator<KnownProduct, Long> {
        @Override
        public boolean isValid(Long id, ConstraintValidatorContext context) {
            return id == null || Product.findById(id) != null;
        }
    }

    public record PlainItem(@KnownProduct Long productId) {}

    public record Item(@Exists(entity = Product.class) Long productId) {}

    @POST
    @Path("plain")
    public StockConstraints.Count plain(List<@Valid PlainItem> items) {
        return new StockConstraints.Count(items.size());
    }

    @POST
    @Path("validated")
    @Validated
    public StockConstraints.Count validated(List<@Valid Item> items) {
        return new StockConstraints.Count(items.size());
    }
}
