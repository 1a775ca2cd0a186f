package bookshop;

import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
public class InStockRule implements AsyncValidator<Item, Found<String, Book>> {

    @Override
    public Uni<Found<String, Book>> preload(List<Item> items, Lookups lookups) {
        return lookups.load(Books.class, items, Item::isbn);
    }

    @Override
    public void check(Item item, Found<String, Book> books, Violations violations) {
        Book book = books.get(item.isbn());
        if (book != null && item.copies() > book.inStock()) {
            violations.add(Violation.error("out_of_stock").param("left", book.inStock()), "copies");
        }
    }
}
