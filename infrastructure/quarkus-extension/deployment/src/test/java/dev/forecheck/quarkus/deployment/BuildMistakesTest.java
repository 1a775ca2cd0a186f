package dev.forecheck.quarkus.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Validated;
import io.quarkus.test.QuarkusUnitTest;
import jakarta.validation.Valid;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BuildMistakesTest {
    @RegisterExtension
    static final QuarkusUnitTest APPLICATION = new QuarkusUnitTest()
            .withApplicationRoot(
                    root -> root.addClasses(Names.class, Pet.class, Dog.class, Owner.class, Owners.class, NoBean.class))
            .assertException(failure -> assertThat(failure)
                    .as("It is the build that fails, not the start")
                    .isInstanceOf(jakarta.enterprise.inject.spi.DeploymentException.class)
                    .hasMessageContainingAll(
                            "Owner.name: the lookup " + Names.class.getName() + " is no bean; give it a scope",
                            "Owner.pet: Dog has rules that would never run; mark it @Valid",
                            "Owner.nick: @Unique does not say where to look; write @Unique(entity = ...)",
                            "Owner.city: java.lang.String is no @Entity",
                            "Owners.plain(owner): plain Bean Validation cannot check its rules; annotate the method",
                            "NoBean.keep: @Validated does nothing here; make the class a bean"));

    public interface Names extends Lookup<String, Boolean> {}

    public interface Pet {}

    public record Dog(@Exists(Names.class) String name) implements Pet {}

    public record Owner(
            @Exists(Names.class) String name,
            Pet pet,
            @Unique String nick,
            @Exists(entity = String.class) String city) {}

    @Path("owners")
    public static class Owners {
        @POST
        @Validated
        public void add(Owner owner) {}

        @PUT
        public void plain(@Valid Owner owner) {}
    }

    public static class NoBean {
        @Validated
        public void keep(String text) {}
    }

    @Test
    void namesClassMemberAndRemedy() {
        Assertions.fail("The build should have failed");
    }
}
