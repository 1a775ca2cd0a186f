package dev.forecheck.sales;

import dev.forecheck.platform.resource.Referring;
import dev.forecheck.sales.rep.SalesRep;
import dev.forecheck.sales.rep.SalesReps;
import dev.forecheck.testing.HttpTest;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Stands in for whoever keeps the staff. */
@Singleton
public class Reps implements SalesReps, Referring {
    private final Map<String, SalesRep> known = new ConcurrentHashMap<>();

    /** Returns the new rep's number. */
    public String hire() {
        return put(new SalesRep(HttpTest.key(), true));
    }

    public String dismiss(String number) {
        return put(new SalesRep(number, false));
    }

    public String put(SalesRep rep) {
        known.put(normalize(rep.key()), rep);
        return rep.key();
    }

    @Override
    public Uni<Map<String, SalesRep>> load(Set<String> numbers) {
        return Uni.createFrom()
                .item(numbers.stream()
                        .filter(known::containsKey)
                        .collect(Collectors.toMap(number -> number, known::get)));
    }

    @Override
    public String normalize(String number) {
        return Keys.fold(number);
    }

    @Override
    public String route() {
        return "/api/staff";
    }
}
