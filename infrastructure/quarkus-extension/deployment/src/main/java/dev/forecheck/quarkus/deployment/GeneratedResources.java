package dev.forecheck.quarkus.deployment;

import dev.forecheck.validation.Validated;
import dev.forecheck.validation.internal.mistakes.MistakeFinder;
import dev.forecheck.validation.internal.mistakes.ModelGraph;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Models;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;

/**
 * Finds rules that REST Data Panache and Spring Data would bypass. Quarkus generates their classes from an interface,
 * and {@code @Validated} does not reach the generated classes.
 */
record GeneratedResources(ApplicationClasses classes, List<ClassInfo> beans) {
    private static final List<String> REST_DATA = List.of(
            "io.quarkus.rest.data.panache.RestDataResource", "io.quarkus.rest.data.panache.ReactiveRestDataResource");
    private static final String SPRING_DATA = "org.springframework.data.repository.Repository";

    void report(Models models, MistakeFinder finder) {
        for (Class<?> type : classes.withAnnotation(Validated.class)) {
            if (type.isInterface()
                    && MethodDeclarations.hierarchy(type).stream()
                            .map(Class::getName)
                            .anyMatch(name -> REST_DATA.contains(name) || name.equals(SPRING_DATA))) {
                finder.add(
                        type.getName(),
                        "@Validated does nothing on an interface that Quarkus implements; put it on a resource or service of your own");
            }
        }
        ModelGraph graph = new ModelGraph(models, classes::subtypes);
        for (ClassInfo bean : beans) {
            // The generated resource has only the exposed operations, so hidden ones are not reported.
            List<MethodInfo> writes = !bean.name().toString().contains("JaxRs_")
                    ? List.of()
                    : bean.methods().stream()
                            .filter(method -> method.name().matches("add|update"))
                            .toList();
            Stream<DotName> bodies = writes.stream()
                    .flatMap(method -> method.parameterTypes().stream())
                    .map(Type::name);
            classes.load(bodies).stream()
                    .filter(graph::needsEngine)
                    .forEach(
                            entity -> finder.add(
                                    bean.name().toString().replaceFirst("JaxRs_.*", ""),
                                    "its generated add and update would pass by the rules of " + entity.getSimpleName()
                                            + "; hide them with @MethodProperties(exposed = false), and write them in a @Validated resource"));
        }
    }
}
