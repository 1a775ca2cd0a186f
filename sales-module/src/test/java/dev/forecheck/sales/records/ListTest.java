package dev.forecheck.sales.records;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.sales.Given;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ListTest extends SalesTest {

    @Test
    void pagesCoverEveryRecordOnceInEveryOrder() {
        String region = key();
        IntStream.range(0, 11)
                .forEach(i -> given.customer(
                        "region: '%s', name: '%s', creditLimit: %s",
                        region, "bÄaC".charAt(i % 4), i % 3 == 0 ? null : i % 2));

        for (String sort :
                List.of("code", "-code", "name", "-name", "creditLimit", "-creditLimit", "blocked", "-city")) {
            String list = CUSTOMERS + "?region=" + region + "&sort=" + sort;
            List<String> paged = new ArrayList<>();
            for (String cursor = ""; cursor != null; ) {
                Answer page = api.get(list + "&limit=2&cursor=" + cursor);
                paged.addAll(page.items("code"));
                cursor = page.json().has("next") ? page.at("/next") : null;
            }
            assertThat(paged).as(sort).hasSize(11).isEqualTo(api.get(list).items("code"));
        }
        assertThat(api.get(CUSTOMERS + "?sort=-name&region=" + region).items("name").stream()
                        .distinct())
                .containsExactly("C", "b", "Ä", "a");
    }

    @Test
    void ordersArePagedWholeAndFilteredByDate() {
        String customer = given.customer("");
        String product = given.product("");
        for (int day = 1; day <= 4; day++) {
            ObjectNode order = Given.orderOf(customer, product, day).put("orderDate", "2020-01-0" + day);
            order.withArray("lines").add(order.at("/lines/0"));
            given.order(order);
        }
        String list = Given.ORDERS + "?customer=" + customer
                + "&orderDate.gte=2020-01-02&status=CONFIRMED&status=PAID&sort=-orderDate&limit=2";

        Answer first = api.get(list);
        assertThat(first.items("total")).containsExactly("80.00", "60.00");
        assertThat(first.json().at("/items/1/lines")).hasSize(2);
        assertThat(api.get(list + "&cursor=" + first.at("/next")).items("total"))
                .containsExactly("40.00");
    }

    @Test
    @Tag("slow")
    void pagesOfVeryLargeOrdersEndEarly() {
        String customer = given.customer("");
        ObjectNode order = Given.orderOf(customer, given.product(""), 1);
        IntStream.range(1, 1000).forEach(i -> order.withArray("lines").add(order.at("/lines/0")));
        List<String> routes =
                IntStream.range(0, 22).mapToObj(i -> given.order(order)).toList();
        String list = Given.ORDERS + "?limit=1000&customer=" + customer;

        Answer first = api.get(list);
        Answer second = api.get(list + "&cursor=" + first.at("/next"));

        assertThat(first.items("number")).hasSize(20);
        assertThat(second.items("number")).hasSize(2).doesNotContainAnyElementsOf(first.items("number"));
        assertThat(second.json().has("next")).isFalse();

        routes.forEach(route -> api.post(route + "/cancel").expect(200));
        Answer trail = api.get("/api/sales/audit?resource=orders&limit=44");
        assertThat(trail.items("key")).hasSizeBetween(10, 43);
        assertThat(api.get("/api/sales/audit?resource=orders&limit=1&cursor=" + trail.at("/next"))
                        .items("key"))
                .hasSize(1);
    }

    @Test
    void searchIgnoresCaseAndAccentsAndHasNoWildcards() {
        String word = key();
        String found = given.customer("name: 'Café 100%% %s', country: 'GB'", word);
        given.customer("name: 'Cafe 1000 %s'", word);

        assertThat(api.get(CUSTOMERS + "?q=CAFE+" + word.toLowerCase()).items("code"))
                .hasSize(2);
        assertThat(api.get(CUSTOMERS + "?q=100%25+" + word).items("code")).containsExactly(found);
        assertThat(api.get(CUSTOMERS + "?q=%5C_+" + word).items("code")).isEmpty();
        assertThat(api.get(CUSTOMERS + "?country=uk&q=" + word).items("code")).containsExactly(found);
        assertThat(api.get(CUSTOMERS + "?country=Atlantis").items("code")).isEmpty();
    }

    @Test
    void onlyDeclaredFieldsSortAndFilter() {
        api.get(CUSTOMERS + "?sort=phone&creditLimit.gte=much&cursor=AAAA&limit=1001&phone=1")
                .refused(
                        "?sort unknown_field",
                        "?creditLimit.gte type",
                        "?cursor format",
                        "?limit range",
                        "?phone unknown_field");
    }
}
