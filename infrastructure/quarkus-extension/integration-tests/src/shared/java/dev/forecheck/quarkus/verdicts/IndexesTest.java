package dev.forecheck.quarkus.verdicts;

import static dev.forecheck.quarkus.verdicts.Draw.input;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.ValidationEngine;
import dev.forecheck.validation.ValidationKit;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Partial indexes, and indexes on {@code lower(...)}. */
@QuarkusTest
class IndexesTest extends Oracle {

    @Entity(name = "Login")
    public static class Login extends Row implements Write {
        @Unique(ignoreCase = true)
        public String email;

        @Unique(ignoreCase = true, scope = "site")
        public String nick;

        public String site;
    }

    public enum Stage {
        OPEN,
        HELD,
        DONE
    }

    @Entity(name = "Coupon")
    public static class Coupon extends Row implements Write {
        @Unique(where = "active")
        public String code;

        public boolean active;

        @Unique(where = "stage in (OPEN, HELD) and ended is null")
        public Integer slot;

        @Enumerated(EnumType.STRING)
        @JdbcTypeCode(SqlTypes.NAMED_ENUM)
        public Stage stage;

        public LocalDate ended;

        @ManyToOne
        @JsonIgnore
        public Login issuer;
    }

    /** It does not say whether the coupon will be active. */
    public record CouponInput(
            @Unique(entity = Coupon.class, where = "active") String code) implements Write {
        @Override
        public Uni<?> store(Store session) {
            Coupon coupon = new Coupon();
            coupon.code = code;
            coupon.active = true;
            return session.persist(coupon);
        }
    }

    record Redemption(
            @Exists(entity = Coupon.class, field = "code", where = "active", ignoreCase = true)
            String code,

            @Exists(entity = Coupon.class, field = "code", where = "issuer.site = 'shop' or slot is not null")
            String issued) {}

    record Misspelt(
            @Exists(entity = Coupon.class, where = "actif") Long id) {}

    record Unfinished(
            @Exists(entity = Coupon.class, where = "active and")
            Long id) {}

    record Parameterised(
            @Exists(entity = Coupon.class, where = "slot = :slot")
            Long id) {}

    record NoCondition(
            @Exists(entity = Coupon.class, where = "code") Long id) {}

    record NoText(
            @Unique(entity = Coupon.class, ignoreCase = true)
            Integer slot) {}

    @Inject
    ValidationEngine engine;

    @TestFactory
    Stream<DynamicTest> aValueIsTakenIfItsIndexRefusesIt() {
        // Elsewhere the index is on a generated column, which does not tell that it lets nulls repeat.
        String noSite = database.isPostgres() ? null : "y";
        Object[] texts = {"ana", "Ana", "ANA", "änne", "Änne", "bo", "cy", "di"};
        return Stream.of(
                agrees("lower case", "Login", draw -> draw.some(() -> input(Login.class, "email", draw.oneOf(texts)))),
                agrees(
                        "lower case in a scope",
                        "Login",
                        draw -> draw.some(() -> input(
                                Login.class,
                                "nick",
                                draw.oneOf("ana", "ANA", "bo"),
                                "site",
                                draw.oneOf("x", "X", noSite)))),
                agrees(
                        "a flag",
                        "Coupon",
                        draw -> draw.some(
                                () -> input(Coupon.class, "code", draw.oneOf("a", "b", "c"), "active", draw.oneIn(2)))),
                agrees(
                        "a flag that the input lacks",
                        "Coupon",
                        draw -> draw.some(() -> draw.oneIn(2)
                                ? input(CouponInput.class, "code", draw.oneOf("a", "b", "c"))
                                : input(Coupon.class, "code", draw.oneOf("a", "b", "c"), "active", false))),
                agrees(
                        "an enum and a null",
                        "Coupon",
                        draw -> draw.some(() -> input(
                                Coupon.class,
                                "slot",
                                draw.oneOf(1, 2),
                                "stage",
                                draw.oneOf("OPEN", "HELD", "DONE"),
                                "ended",
                                draw.oneOf(null, null, "2030-01-01")))));
    }

    @Test
    void onlyARowThatMeetsTheConditionExists() {
        database.empty("Login, Coupon");
        database.execute("insert into Login (id, site) values (1, 'shop'), (2, 'mail')");
        database.execute(
                "insert into Coupon (id, code, active, issuer_id) values (1, 'Live', true, 1), (2, 'Dead', false, 2)");

        assertThat(database.await(() -> engine.validate(new Redemption("LIVE", "Live")))
                        .errors())
                .isEmpty();
        assertThat(database.await(() -> engine.validate(new Redemption("Dead", "Dead")))
                        .errors())
                .hasToString("[/code not_found, /issued not_found]");
    }

    @Test
    void aWrongRuleIsNamedBeforeItRuns() {
        assertThatThrownBy(() -> engine.verify(Misspelt.class)).hasMessageContainingAll("Misspelt.id", "actif");
        assertThatThrownBy(() -> engine.verify(Unfinished.class))
                .hasMessageContainingAll("Unfinished.id", "active and");
        assertThatThrownBy(() -> engine.verify(Parameterised.class)).hasMessageContaining("cannot have parameters");
        assertThatThrownBy(() -> engine.verify(NoCondition.class))
                .hasMessageContainingAll("NoCondition.id", "Non-boolean");
        assertThatThrownBy(() -> engine.verify(NoText.class)).hasMessageContaining("ignoreCase needs a column of text");
    }

    @Test
    void theKitIgnoresCaseToo() {
        Login stored = new Login();
        stored.email = "Ana@example.org";
        Login another = new Login();
        another.email = "ANA@example.org";

        assertThat(ValidationKit.of().storing(stored).check(another)).containsExactly("/email not_unique");
    }
}
