package dev.forecheck.platform.tests.records;

import static dev.forecheck.platform.tests.Given.RENTALS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class SortTest extends PlatformTest {
    @Test
    void pagesCrossFromValuesToNoneInBothDirections() {
        String member = given.member("");
        String tool = given.tool("");
        for (int i = 0; i < 7; i++) {
            given.rental(Given.rentalOf(member, tool, 1)
                    .put("startDate", "2020-01-01")
                    .put("dueDate", i % 2 == 0 ? null : "2020-02-0" + (i / 4 + 1)));
        }

        for (String sort : List.of("dueDate", "-dueDate")) {
            String list = RENTALS + "?member=" + member + "&sort=" + sort;
            Answer page = api.get(list + "&limit=2");
            List<String> paged = new ArrayList<>(page.items("number"));
            while (page.json().has("next")) {
                page = api.get(list + "&limit=2&cursor=" + page.at("/next"));
                paged.addAll(page.items("number"));
            }
            assertThat(paged).hasSize(7).isEqualTo(api.get(list).items("number"));
        }
    }
}
