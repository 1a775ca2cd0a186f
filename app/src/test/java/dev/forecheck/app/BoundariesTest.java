package dev.forecheck.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.forecheck.app.support.Repository;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    void thePlatformsModulesFormARow() {
        List<String> below = new ArrayList<>(List.of("validation", "quarkus", "embeddedpostgres"));
        for (String module : List.of("database", "http", "access", "records")) {
            below.addAll(packagesOf(module));
            mayUseOnly(packagesOf(module), below);
        }
        mayUseOnly(packagesOf("quality"), below);
        mayUseOnly(packagesOf("starter"), below);
        below.add("tabular");
        mayUseOnly(packagesOf("files"), below);
        slices().matching("dev.forecheck.platform.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void internalTypesStayInTheirModule() {
        Set<String> crossings = CLASSES.stream()
                .filter(type -> !type.getPackageName().startsWith("dev.forecheck.quarkus"))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                // An annotation that names no lookup class has this type as its default.
                .filter(use -> !use.getTargetClass().getSimpleName().equals("NoLookup"))
                .filter(use -> isOurInternal(use.getTargetClass())
                        && !moduleOf(use.getTargetClass()).equals(moduleOf(use.getOriginClass())))
                .map(use -> moduleOf(use.getOriginClass()) + " uses "
                        + use.getTargetClass().getSimpleName())
                .collect(Collectors.toSet());

        assertThat(crossings)
                .containsExactlyInAnyOrder(
                        "records uses FirstWrite",
                        "records uses ProblemSchemas",
                        "quality uses Reference",
                        "files uses Documents",
                        "files uses ImportLog",
                        "files uses PastImport",
                        "files uses StatedNumbers");
    }

    /** A public type outside an internal package is a promise, so a new one must be added to the list on purpose. */
    @Test
    void thePublicTypesAreTheListedOnes() {
        List<String> types = CLASSES.stream()
                .filter(type -> type.isTopLevelClass()
                        && type.getModifiers().contains(JavaModifier.PUBLIC)
                        && !isOurInternal(type))
                .map(JavaClass::getName)
                .filter(name -> name.matches("dev\\.forecheck\\.(validation|tabular|platform)\\..*"))
                .toList();

        assertThat(types)
                .containsExactlyInAnyOrderElementsOf(Repository.read(Path.of("app/src/test/resources/public-types.txt"))
                        .lines()
                        .toList());
    }

    @Test
    void everyPackageIsSmallAndStatesItsJob() {
        Map<Path, Long> sizes = Repository.files(
                        20,
                        path -> path.toString().matches(".*infrastructure.*src.main.java.*\\.java")
                                && !path.endsWith("package-info.java"))
                .stream()
                .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));

        assertThat(sizes).hasSizeGreaterThan(40).allSatisfy((folder, files) -> {
            assertThat(folder.resolve("package-info.java")).content().contains("/**");
            // The library's API was released as one package, and so cannot be split.
            if (!folder.endsWith("dev/forecheck/validation")) {
                assertThat(files).as(folder.toString()).isLessThanOrEqualTo(25);
            }
        });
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

    private static List<String> packagesOf(String platformModule) {
        return CLASSES.stream()
                .filter(type -> moduleOf(type).equals(platformModule))
                .map(type -> "platform." + type.getPackageName().split("\\.")[3])
                .distinct()
                .toList();
    }

    private static String moduleOf(JavaClass type) {
        return type.getBaseComponentType()
                .getSource()
                .orElseThrow()
                .getUri()
                .getPath()
                .replaceFirst(".*/([^/]+)/target/classes/.*", "$1");
    }

    private static boolean isOurInternal(JavaClass type) {
        return type.getPackageName().matches("dev\\.forecheck\\..*\\binternal\\b.*");
    }

    private static void mayUseOnly(String own, String... allowed) {
        mayUseOnly(List.of(own), List.of(allowed));
    }

    private static void mayUseOnly(List<String> own, List<String> allowed) {
        noClasses()
                .that()
                .resideInAnyPackage(patterns(own.stream()))
                .should()
                .dependOnClassesThat(resideInAPackage("dev.forecheck..")
                        .and(resideOutsideOfPackages(patterns(Stream.concat(own.stream(), allowed.stream())))))
                .check(CLASSES);
    }

    private static String[] patterns(Stream<String> packages) {
        return packages.map(name -> "dev.forecheck." + name + "..").toArray(String[]::new);
    }
}
