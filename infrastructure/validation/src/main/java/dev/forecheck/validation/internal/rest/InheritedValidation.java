package dev.forecheck.validation.internal.rest;

import dev.forecheck.validation.Validated;
import dev.forecheck.validation.internal.engine.EngineSetup;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;
import jakarta.enterprise.inject.build.compatible.spi.ClassConfig;
import jakarta.enterprise.inject.build.compatible.spi.Enhancement;
import jakarta.enterprise.inject.build.compatible.spi.MethodConfig;
import jakarta.enterprise.lang.model.declarations.ClassInfo;
import jakarta.enterprise.lang.model.declarations.MethodInfo;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes {@link Validated} inheritable, since CDI takes no interceptor binding from an interface or an overridden
 * method. This extension adds the annotation to every method that may inherit it, and {@link MethodDeclarations} later
 * decides which really does.
 */
public class InheritedValidation implements BuildCompatibleExtension {
    private final Set<String> declarations = new HashSet<>();

    @Enhancement(types = Object.class, withSubtypes = true, withAnnotations = Validated.class)
    @Priority(1)
    public void collectDeclarations(ClassInfo type) {
        if (!EngineSetup.isApplicationClass(type.name())) {
            return;
        }
        for (MethodInfo method : type.methods()) {
            if (method.declaringClass().name().equals(type.name())
                    && (type.hasAnnotation(Validated.class) || method.hasAnnotation(Validated.class))) {
                declarations.add(type.name());
                declarations.add(type.name() + signature(method));
            }
        }
    }

    @Enhancement(types = Object.class, withSubtypes = true)
    @Priority(2)
    public void inherit(ClassConfig config) {
        ClassInfo type = config.info();
        if (declarations.isEmpty() || type.isInterface() || !EngineSetup.isApplicationClass(type.name())) {
            return;
        }
        List<String> parents =
                knownSupertypes(type).stream().filter(declarations::contains).toList();
        if (parents.isEmpty()) {
            return;
        }
        for (MethodConfig method : config.methods()) {
            MethodInfo info = method.info();
            if (!info.isStatic()
                    && !Modifier.isPrivate(info.modifiers())
                    && !info.hasAnnotation(Validated.class)
                    && parents.stream().anyMatch(parent -> declarations.contains(parent + signature(info)))) {
                method.addAnnotation(Validated.class);
            }
        }
    }

    private static String signature(MethodInfo method) {
        return "#" + method.name() + "/" + method.parameters().size();
    }

    /**
     * Returns the names of a class's supertypes, or none if they cannot be read. A library's class may extend one that
     * the application does not have, and ArC then fails to describe it.
     */
    private static List<String> knownSupertypes(ClassInfo type) {
        try {
            return supertypes(type).toList();
        } catch (RuntimeException missingSupertype) {
            return List.of();
        }
    }

    private static Stream<String> supertypes(ClassInfo type) {
        return Stream.concat(
                        Stream.ofNullable(type.superClassDeclaration()), type.superInterfacesDeclarations().stream())
                .filter(parent -> EngineSetup.isApplicationClass(parent.name()))
                .flatMap(parent -> Stream.concat(Stream.of(parent.name()), supertypes(parent)));
    }
}
