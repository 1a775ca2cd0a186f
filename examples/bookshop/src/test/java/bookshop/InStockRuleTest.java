package bookshop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.forecheck.validation.ValidationKit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InStockRuleTest {

    @Test
    void refusesMoreThanIsLeft() {
        ValidationKit kit =
                ValidationKit.of(new InStockRule()).with(Books.class, Map.of("7", new Book("7", "north", 2)));

        List<String> found = kit.check(List.of(new Item("7", 3), new Item("8", 1)));

        assertEquals(List.of("/0/copies out_of_stock", "/1/isbn not_found"), found);
        assertEquals(1, kit.calls(Books.class));
    }
}
