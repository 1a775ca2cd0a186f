package bookshop;

import dev.forecheck.validation.Lookup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The shop's catalogue. A real one would answer from a database or another service. */
@Singleton
public class Books implements Lookup<String, Book> {
    private final Map<String, Book> shelf = Map.of("1", new Book("1", "north", 3), "2", new Book("2", "south", 0));

    @Override
    public Uni<Map<String, Book>> load(Set<String> isbns) {
        return Uni.createFrom()
                .item(isbns.stream().filter(shelf::containsKey).collect(Collectors.toMap(isbn -> isbn, shelf::get)));
    }
}
