package dev.forecheck.app.records;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.ServiceTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SortTest extends ServiceTest {
    @Test
    void everyDeclaredSortReachesASecondPage() {
        String customer = given.customer("");
        String product = given.product("");
        for (String status : List.of("DRAFT", "CONFIRMED", "DRAFT")) {
            given.order(Given.orderOf(customer, product, 1).put("status", status));
            api.post(Given.LEAVE, Given.leaveOf(given.employee(""), "SICK", "2021-03-01", "2021-03-02"))
                    .expect(201);
        }
        List<String> paged = new ArrayList<>();

        api.get("/q/openapi?format=json").json().get("paths").forEachEntry((route, path) -> {
            String key = path.at("/x-resource/key").asText();
            for (JsonNode field : path.at("/x-resource/listed")) {
                for (String sort : List.of(field.asText(), "-" + field.asText())) {
                    String list = route + "?sort=" + sort;
                    Answer first = api.get(list + "&limit=1");
                    if (first.json().has("next")) {
                        assertThat(api.get(list + "&limit=2&cursor=" + first.at("/next"))
                                        .items(key))
                                .as(list)
                                .isEqualTo(api.get(list + "&limit=3").items(key).stream()
                                        .skip(1)
                                        .toList());
                        paged.add(list);
                    }
                }
            }
        });

        assertThat(paged).contains(Given.ORDERS + "?sort=-status", Given.LEAVE + "?sort=type");
    }
}
