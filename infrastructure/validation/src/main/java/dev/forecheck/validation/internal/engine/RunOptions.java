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

/** Holds the options of one validation run. {@link Validation} documents those that are public API. */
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

    /** Accepts text with a NUL or half a surrogate pair, as Bean Validation does, and leaves it to the application. */
    public void allowUnstorableText() {
        rejectsUnstorableText = false;
    }

    public void setCaller(CallerThread thread) {
        caller = thread;
    }

    /** Sets the function that maps the response's locale to the locale of Hibernate Validator's messages. */
    public void setLocaleSelector(UnaryOperator<Locale> choice) {
        localeSelector = choice;
    }

    /** Sets the name under which run listeners, such as the Dev UI, show this validation run. */
    public void setLabel(String name) {
        label = name;
    }

    /**
     * Transforms the replaced record before rules see it. This has no effect if the validation run replaces no record.
     */
    public void mapStoredRecord(UnaryOperator<Object> view) {
        Function<LookupBatcher, Uni<Object>> load = recordLoader;
        recordLoader = load == null ? null : batcher -> load.apply(batcher).map(view);
    }

    /**
     * Sets the function that loads the stored record which the inputs replace. It runs before anything is validated.
     */
    public void setRecordLoader(Function<LookupBatcher, Uni<Object>> load) {
        recordLoader = load;
    }

    /** Sets the function that builds the validation run's only input by merging a patch with the stored record. */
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
