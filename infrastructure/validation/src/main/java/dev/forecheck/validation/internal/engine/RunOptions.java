package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Sightings;
import dev.forecheck.validation.Validation;
import dev.forecheck.validation.internal.loading.CallerThread;
import dev.forecheck.validation.internal.loading.LookupBatcher;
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
    private final List<Object> facts = new ArrayList<>();
    private Set<Class<?>> groups = Set.of();
    private Set<String> downgradedCodes = Set.of();
    private @Nullable Sightings sightings;
    private boolean strict;
    private boolean onWorker;
    private boolean rejectsUnstorableText = true;
    private @Nullable CallerThread caller;
    private UnaryOperator<Locale> localeSelector = UnaryOperator.identity();
    private @Nullable String label;
    private @Nullable Function<LookupBatcher, Uni<Object>> recordLoader;
    private @Nullable BiFunction<Object, LookupBatcher, Uni<RunInput>> patchMerge;

    public void setGroups(Class<?>... asked) {
        groups = new LinkedHashSet<>(Arrays.asList(asked));
    }

    public void addFact(Object fact) {
        facts.add(fact);
    }

    public void setDowngradedCodes(Set<String> codes) {
        downgradedCodes = Set.copyOf(codes);
    }

    public void treatWarningsAsErrors() {
        strict = true;
    }

    public void setSightings(Sightings seen) {
        sightings = seen;
    }

    public void runOnWorker() {
        onWorker = true;
    }

    /** Leaves text with a NUL or half a surrogate pair to the application, as Bean Validation does. */
    public void allowUnstorableText() {
        rejectsUnstorableText = false;
    }

    public void setCaller(CallerThread thread) {
        caller = thread;
    }

    /** Changes the locale in which Hibernate Validator words its messages. */
    public void setLocaleSelector(UnaryOperator<Locale> choice) {
        localeSelector = choice;
    }

    /** How those who watch runs name this one. */
    public void setLabel(String name) {
        label = name;
    }

    /** Changes what rules see of the record that is replaced, if one is. */
    public void mapStoredRecord(UnaryOperator<Object> view) {
        Function<LookupBatcher, Uni<Object>> load = recordLoader;
        recordLoader = load == null ? null : batcher -> load.apply(batcher).map(view);
    }

    /** Loads the stored record that the inputs replace, before anything is judged. */
    public void setRecordLoader(Function<LookupBatcher, Uni<Object>> load) {
        recordLoader = load;
    }

    /** Makes the run's one input of the record that it replaces, as a patch needs. */
    public void setPatchMerge(BiFunction<Object, LookupBatcher, Uni<RunInput>> withStored) {
        patchMerge = withStored;
    }

    public boolean replacesRecord() {
        return recordLoader != null;
    }

    public Set<Class<?>> groups() {
        return groups;
    }

    public UnaryOperator<Locale> localeSelector() {
        return localeSelector;
    }

    public Set<String> downgradedCodes() {
        return downgradedCodes;
    }

    public @Nullable CallerThread caller() {
        return caller;
    }

    public @Nullable Function<LookupBatcher, Uni<Object>> recordLoader() {
        return recordLoader;
    }

    public boolean strict() {
        return strict;
    }

    public boolean rejectsUnstorableText() {
        return rejectsUnstorableText;
    }

    public @Nullable BiFunction<Object, LookupBatcher, Uni<RunInput>> patchMerge() {
        return patchMerge;
    }

    public List<Object> facts() {
        return facts;
    }

    public boolean onWorker() {
        return onWorker;
    }

    public @Nullable String label() {
        return label;
    }

    public @Nullable Sightings sightings() {
        return sightings;
    }
}
