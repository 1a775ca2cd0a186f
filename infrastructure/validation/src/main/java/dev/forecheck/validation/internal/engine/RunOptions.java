package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Sightings;
import dev.forecheck.validation.Validation;
import dev.forecheck.validation.internal.loading.Batcher;
import dev.forecheck.validation.internal.loading.CallerThread;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How a run is to go. {@link Validation} says what each option means. */
public final class RunOptions {
    final List<Object> facts = new ArrayList<>();
    Set<Class<?>> groups = Set.of();
    Set<String> downgraded = Set.of();

    @Nullable
    Sightings sightings;

    boolean strict;
    boolean onWorker;
    boolean refusesUnstorableText = true;

    @Nullable
    CallerThread caller;

    UnaryOperator<Locale> locales = UnaryOperator.identity();

    @Nullable
    String label;

    @Nullable
    Function<Batcher, Uni<Object>> replaced;

    @Nullable
    BiFunction<Object, Batcher, Uni<Input>> merge;

    public void groups(Class<?>... asked) {
        groups = new LinkedHashSet<>(Arrays.asList(asked));
    }

    public void fact(Object fact) {
        facts.add(fact);
    }

    public void downgrading(Set<String> codes) {
        downgraded = Set.copyOf(codes);
    }

    public void strict() {
        strict = true;
    }

    public void remembering(Sightings seen) {
        sightings = seen;
    }

    public void offEventLoop() {
        onWorker = true;
    }

    /** Leaves text with a NUL or half a surrogate pair to the application, as Bean Validation does. */
    public void acceptingAnyText() {
        refusesUnstorableText = false;
    }

    public void computingOn(CallerThread thread) {
        caller = thread;
    }

    /** Changes the locale in which Hibernate Validator words its messages. */
    public void wordingIn(UnaryOperator<Locale> choice) {
        locales = choice;
    }

    /** How those who watch runs name this one. */
    public void labelled(String name) {
        label = name;
    }

    /** Changes what rules see of the record that is replaced, if one is. */
    public void seeingStored(UnaryOperator<Object> view) {
        Function<Batcher, Uni<Object>> load = replaced;
        replaced = load == null ? null : batcher -> load.apply(batcher).map(view);
    }

    /** Loads the stored record that the inputs replace, before anything is judged. */
    public void replacing(Function<Batcher, Uni<Object>> load) {
        replaced = load;
    }

    /** Makes the run's one input of the record that it replaces, as a patch needs. */
    public void merging(BiFunction<Object, Batcher, Uni<Input>> withStored) {
        merge = withStored;
    }

    public boolean replacesRecord() {
        return replaced != null;
    }
}
