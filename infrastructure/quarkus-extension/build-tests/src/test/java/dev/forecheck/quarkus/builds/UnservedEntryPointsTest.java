package dev.forecheck.quarkus.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Patch;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Validated;
import io.quarkus.hibernate.orm.rest.data.panache.PanacheEntityResource;
import io.quarkus.rest.data.panache.MethodProperties;
import io.quarkus.rest.data.panache.ResourceProperties;
import io.quarkus.test.QuarkusUnitTest;
import io.quarkus.vertx.web.Body;
import io.quarkus.vertx.web.Route;
import jakarta.enterprise.inject.spi.DeploymentException;
import jakarta.inject.Singleton;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.data.repository.CrudRepository;

/** What would pass a rule by, or store on a dry run, stops the build. */
class UnservedEntryPointsTest {
    @RegisterExtension
    static final QuarkusUnitTest APPLICATION = new QuarkusUnitTest()
            .withApplicationRoot(root -> root.addClasses(
                    Fruit.class,
                    Generated.class,
                    Marked.class,
                    ReadOnly.class,
                    Repository.class,
                    Routes.class,
                    AsInKotlin.class,
                    Mistaken.class,
                    io.quarkus.sample.Heroes.class,
                    javafaq.Heroes.class))
            .withConfigurationResource("application.properties")
            .assertException(failure -> assertThat(failure)
                    .isInstanceOf(DeploymentException.class)
                    .hasMessageContainingAll(
                            "Generated: its generated add and update would pass by the rules of Fruit",
                            "Marked: @Validated does nothing on an interface that Quarkus implements",
                            "Repository: @Validated does nothing on an interface that Quarkus implements",
                            "Routes.add: a reactive route would answer a refusal with a 500",
                            "AsInKotlin.name: @Unique stands on a constructor's parameter",
                            "@field:Unique",
                            "Mistaken.change: a Patch needs the record that it changes",
                            "io.quarkus.sample.Heroes$Hero.name: @Unique does not say where to look",
                            "javafaq.Heroes$Hero.name: @Unique does not say where to look")
                    .hasMessageNotContaining("ReadOnly"));

    public interface Generated extends PanacheEntityResource<Fruit, Long> {}

    @Validated
    public interface Marked extends PanacheEntityResource<Fruit, Long> {}

    @ResourceProperties(exposed = false)
    public interface ReadOnly extends PanacheEntityResource<Fruit, Long> {
        @MethodProperties
        @Override
        Fruit get(Long id);
    }

    @Validated
    public interface Repository extends CrudRepository<Fruit, Long> {}

    @Singleton
    public static class Routes {
        @Route(path = "/routed")
        @Validated
        public String add(@Body Fruit fruit) {
            return fruit.name;
        }
    }

    /** This is what Kotlin makes of {@code class AsInKotlin(@Unique val name: String)}. */
    public static final class AsInKotlin {
        private final String name;

        public AsInKotlin(@Unique(entity = Fruit.class) String name) {
            this.name = name;
        }

        public String getName() {
            return name;
        }
    }

    @Path("mistaken")
    @Validated
    public static class Mistaken {
        @POST
        public void add(AsInKotlin input) {}

        @PATCH
        public void change(Patch<Fruit> patch) {}
    }

    @Test
    void namesEachWithItsRemedy() {
        Assertions.fail("The build should have failed");
    }
}
