package dev.forecheck.validation.internal.mistakes;

import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Models;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds validation rules that could never work, or that would be silently ignored. Each mistake is reported with its
 * remedy.
 */
public final class MistakeFinder {
    private final MistakeList mistakes = new MistakeList();
    private final ModelMistakes inModels;
    private final MethodMistakes inMethods;

    /**
     * Creates a finder that has found no mistakes yet.
     *
     * @param knownSubtypes gives the subtypes of a class beyond those that Jackson's annotations and {@code sealed}
     *     declare
     */
    public MistakeFinder(Models models, LookupBeans lookups, Function<Class<?>, List<Class<?>>> knownSubtypes) {
        ModelGraph graph = new ModelGraph(models, knownSubtypes);
        this.inModels = new ModelMistakes(graph, new TargetMistakes(lookups, mistakes), mistakes);
        this.inMethods = new MethodMistakes(graph, inModels, mistakes);
    }

    public void add(String where, String what) {
        mistakes.add(where, what);
    }

    public void throwIfAny() {
        mistakes.throwIfAny();
    }

    /** Returns the model classes that have been checked for mistakes. */
    public Set<Class<?>> checkedClasses() {
        return inModels.checkedClasses();
    }

    /** Returns the validated methods that have been checked for mistakes. */
    public Set<MethodDeclarations> checkedMethods() {
        return inMethods.checkedMethods();
    }

    public void checkModel(Class<?> type) {
        inModels.checkModel(type);
    }

    /**
     * Checks a model class that may be nested in other classes unknown here. The {@code scope} attributes of its rules
     * are not checked, since they may name properties of those enclosing classes.
     */
    public void checkNestableModel(Class<?> type) {
        inModels.checkNestableModel(type);
    }

    public void checkMethodsOf(Class<?> type) {
        inMethods.checkMethodsOf(type);
    }
}
