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
        /** Whether the validator counts the product's rows, and does not find it by its id. */
        boolean counting();

        String message() default "does not exist";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class OneQueryEach implements ConstraintValidator<KnownProduct, Long> {
        private boolean counting;

        @Override
        public void initialize(KnownProduct rule) {
            counting = rule.counting();
        }

        @Override
        public boolean isValid(Long id, ConstraintValidatorContext context) {
            return id == null || (counting ? Product.count("id", id) > 0 : Product.findById(id) != null);
        }
    }

    public record FoundItem(@KnownProduct(counting = false) Long productId) {}

    public record CountedItem(@KnownProduct(counting = true) Long productId) {}

    public record Item(@Exists(entity = Product.class) Long productId) {}

    @POST
    @Path("find/plain")
    public StockConstraints.Count finding(List<@Valid FoundItem> items) {
        return new StockConstraints.Count(items.size());
    }

    @POST
    @Path("count/plain")
    public StockConstraints.Count counting(List<@Valid CountedItem> items) {
        return new StockConstraints.Count(items.size());
    }

    @POST
    @Path("{comparedWith}/validated")
    @Validated
    public StockConstraints.Count validated(List<@Valid Item> items) {
        return new StockConstraints.Count(items.size());
    }
}
