package dev.forecheck.platform.tests.records;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static dev.forecheck.platform.tests.Given.RENTALS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ListTest extends PlatformTest {

    @Test
    void pagesCoverEveryRecordOnceInEveryOrder() {
        String region = key();
        IntStream.range(0, 11)
                .forEach(i -> given.member(
                        "region: '%s', name: '%s', deposit: %s",
                        region, "bÄaC".charAt(i % 4), i % 3 == 0 ? null : i % 2));

        for (String sort : List.of("code", "-code", "name", "-name", "deposit", "-deposit", "banned", "-city")) {
            String list = MEMBERS + "?region=" + region + "&sort=" + sort;
            List<String> paged = new ArrayList<>();
            for (String cursor = ""; cursor != null; ) {
                Answer page = api.get(list + "&limit=2&cursor=" + cursor);
                paged.addAll(page.items("code"));
                cursor = page.json().has("next") ? page.at("/next") : null;
            }
            assertThat(paged).as(sort).hasSize(11).isEqualTo(api.get(list).items("code"));
        }
        assertThat(api.get(MEMBERS + "?sort=-name&region=" + region).items("name").stream()
                        .distinct())
                .containsExactly("C", "b", "Ä", "a");
    }

    @Test
    void rentalsArePagedWholeAndFilteredByDate() {
        String member = given.member("");
        String tool = given.tool("");
        for (int day = 1; day <= 4; day++) {
            ObjectNode rental = Given.rentalOf(member, tool, day).put("startDate", "2020-01-0" + day);
            rental.withArray("lines").add(rental.at("/lines/0"));
            given.rental(rental);
        }
        String list = RENTALS + "?member=" + member
                + "&startDate.gte=2020-01-02&status=BOOKED&status=RETURNED&sort=-startDate&limit=2";

        Answer first = api.get(list);
        assertThat(first.items("total")).containsExactly("80.00", "60.00");
        assertThat(first.json().at("/items/1/lines")).hasSize(2);
        assertThat(api.get(list + "&cursor=" + first.at("/next")).items("total"))
                .containsExactly("40.00");
    }

    @Test
    @Tag("slow")
    void pagesOfVeryLargeRentalsEndEarly() {
        String member = given.member("");
        ObjectNode rental = Given.rentalOf(member, given.tool(""), 1);
        IntStream.range(1, 1000).forEach(i -> rental.withArray("lines").add(rental.at("/lines/0")));
        List<String> routes =
                IntStream.range(0, 22).mapToObj(i -> given.rental(rental)).toList();
        String list = RENTALS + "?limit=1000&member=" + member;

        Answer first = api.get(list);
        Answer second = api.get(list + "&cursor=" + first.at("/next"));

        assertThat(first.items("number")).hasSize(20);
        assertThat(second.items("number")).hasSize(2).doesNotContainAnyElementsOf(first.items("number"));
        assertThat(second.json().has("next")).isFalse();

        routes.forEach(route -> api.post(route + "/cancel").expect(200));
        Answer trail = api.get("/api/rental/audit?resource=rentals&limit=44");
        assertThat(trail.items("key")).hasSizeBetween(10, 43);
        assertThat(api.get("/api/rental/audit?resource=rentals&limit=1&cursor=" + trail.at("/next"))
                        .items("key"))
                .hasSize(1);
    }

    @Test
    void searchIgnoresCaseAndAccentsAndHasNoWildcards() {
        String word = key();
        String found = given.member("name: 'Café 100%% %s'", word);
        given.member("name: 'Cafe 1000 %s'", word);

        assertThat(api.get(MEMBERS + "?q=CAFE+" + word.toLowerCase()).items("code"))
                .hasSize(2);
        assertThat(api.get(MEMBERS + "?q=100%25+" + word).items("code")).containsExactly(found);
        assertThat(api.get(MEMBERS + "?q=%5C_+" + word).items("code")).isEmpty();
    }

    @Test
    void onlyDeclaredFieldsSortAndFilter() {
        api.get(MEMBERS + "?sort=phone&deposit.gte=much&cursor=AAAA&limit=1001&phone=1")
                .refused(
                        "?sort unknown_field",
                        "?deposit.gte type",
                        "?cursor format",
                        "?limit range",
                        "?phone unknown_field");
    }
}
