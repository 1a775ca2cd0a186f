package dev.forecheck.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.forecheck.app.support.Repository;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Finds the contexts by their folders, so a new one is covered as it appears. A rule that selects no class fails. */
@Tag("slow")
class BoundariesTest {
    private static final List<Path> MODULES = Repository.files(3, path -> path.endsWith("pom.xml")).stream()
            .map(Path::getParent)
            .toList();
    private static final List<String> CONTEXTS = MODULES.stream()
            .map(module -> module.getFileName().toString())
            .filter(name -> name.endsWith("-module"))
            .map(name -> name.replace("-module", ""))
            .toList();
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(MODULES.stream()
                    .map(module -> module.resolve("target/classes"))
                    .filter(Files::exists)
                    .toList());

    @Test
    void aContextKnowsOnlyItselfAndTheInfrastructure() {
        assertThat(CONTEXTS).hasSizeGreaterThan(1);
        for (String context : CONTEXTS) {
            mayUseOnly(context, "platform", "validation");
        }
    }

    @Test
    void theInfrastructureKnowsNoContext() {
        mayUseOnly("platform", "validation", "quarkus", "tabular", "embeddedpostgres");
        mayUseOnly("quarkus", "validation");
        mayUseOnly("testing", "platform");
        Stream.of("validation", "tabular", "embeddedpostgres").forEach(BoundariesTest::mayUseOnly);
    }

    @Test
    void theLibraryKnowsNoDatabase() {
        noClasses()
                .that()
                .resideInAPackage("dev.forecheck.validation..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "jakarta.persistence..", "org.hibernate.reactive..", "io.vertx.sqlclient..", "org.postgresql..")
                .check(CLASSES);
    }

    @Test
    void noSqlNamesAnotherContextsSchema() {
        for (String context : CONTEXTS) {
            List<Path> sources = Repository.files(
                    20, path -> path.toString().matches(".*" + context + "-module.src.main.*\\.(java|sql)"));
            assertThat(sources).isNotEmpty();
            for (String other :
                    CONTEXTS.stream().filter(name -> !name.equals(context)).toList()) {
                assertThat(sources)
                        .noneMatch(source -> Pattern.compile("\\b" + other + "\\.[a-z]")
                                .matcher(Repository.read(source))
                                .find());
            }
        }
    }

    private static void mayUseOnly(String own, String... allowed) {
        var foreign = resideInAPackage("dev.forecheck..");
        for (String name : Stream.concat(Stream.of(own), Stream.of(allowed)).toList()) {
            foreign = foreign.and(
                    com.tngtech.archunit.base.DescribedPredicate.not(resideInAPackage("dev.forecheck." + name + "..")));
        }
        noClasses()
                .that()
                .resideInAPackage("dev.forecheck." + own + "..")
                .should()
                .dependOnClassesThat(foreign)
                .check(CLASSES);
    }
}
