package peer;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.groups.Default;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The idiomatic rule: a constraint whose validator asks the repository about its one value. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Orderable.Check.class)
public @interface Orderable {
    boolean customer() default false;

    String message() default "is unknown, blocked or discontinued";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    interface Queried extends Default {}

    class Check implements ConstraintValidator<Orderable, String> {
        private final Customer.Repository customers;
        private final Product.Repository products;
        private boolean customer;

        Check(Customer.Repository customers, Product.Repository products) {
            this.customers = customers;
            this.products = products;
        }

        @Override
        public void initialize(Orderable annotation) {
            customer = annotation.customer();
        }

        @Override
        public boolean isValid(String key, ConstraintValidatorContext context) {
            if (key == null) {
                return true;
            }
            return customer
                    ? customers
                            .findById(Peer.fold(key))
                            .filter(found -> !found.blocked)
                            .isPresent()
                    : products.findById(Peer.fold(key))
                            .filter(found -> !found.discontinued)
                            .isPresent();
        }
    }
}
