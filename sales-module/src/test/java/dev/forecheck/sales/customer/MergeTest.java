package dev.forecheck.sales.customer;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static dev.forecheck.sales.Given.orderOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.sales.Given;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MergeTest extends SalesTest {
    private String product;

    @BeforeEach
    void prepare() {
        product = given.product("unitPrice: 10");
    }

    @Test
    void movesOrdersOfEveryStatusAndFillsOnlyEmptyFields() {
        String email = key() + "@example.com";
        String duplicate = given.customer("city: 'Ulm', email: '%s'", email);
        String survivor = given.customer("city: 'Bonn'");
        String open = given.order(orderOf(duplicate, product, 3));
        String paid = given.order(orderOf(duplicate, product, 5));
        api.post(paid + "/ship").expect(200);
        ObjectNode paidBefore = (ObjectNode) api.post(paid + "/pay").json();
        given.order(orderOf(survivor, product, 1));

        Answer dryRun = merge(duplicate, survivor, "?dryRun=true").warned();
        assertThat(dryRun.at("/moved/orders")).isEqualTo("2");
        assertThat(api.get(open).at("/customer")).isEqualTo(duplicate);

        Answer merged =
                merge(duplicate.toLowerCase(), survivor.toLowerCase(), "").warned();

        assertThat(merged.json())
                .isEqualTo(dryRun.json().get("record"))
                .isEqualTo(api.get(CUSTOMERS + "/" + survivor).json());
        assertThat(List.of(merged.at("/city"), merged.at("/email"))).containsExactly("Bonn", email);
        assertThat(api.get(paid).json()).isEqualTo(paidBefore.put("customer", survivor));
        assertThat(exposureOf(survivor)).isEqualByComparingTo("40");
        api.get(CUSTOMERS + "/" + duplicate).expect(404);
        Answer trail = api.get("/api/sales/audit?limit=4");
        assertThat(trail.items("action")).containsExactly("merge", "delete", "update", "update");
        assertThat(trail.json().findValues("merge"))
                .hasSize(4)
                .containsOnly(Json.object("{from: '%s', into: '%s'}", duplicate, survivor));
    }

    @Test
    void reportsAClashAndABreachedLimitTogetherAndMovesNothing() {
        String duplicate = given.customer("");
        String survivor = given.customer("creditLimit: 25");
        given.order(orderOf(survivor, product, 1).put("customerReference", "PO-1"));
        String clashing = given.order(orderOf(duplicate, product, 1).put("customerReference", "po-1"));
        String other = given.order(orderOf(duplicate, product, 1));

        Answer refusal = merge(duplicate, survivor, "").refused("/into credit_limit", "/into not_unique");

        assertThat(refusal.at("/errors/1/params/key"))
                .isEqualTo(api.get(clashing).at("/number"));
        assertThat(api.get(other).at("/customer")).isEqualTo(duplicate);
        api.post(clashing + "/cancel").expect(200);
        merge(duplicate, survivor, "").warned();
    }

    @Test
    void aLimitThatIsTakenOverMustCoverTheOrdersUnlessItIsACorrection() {
        String duplicate = given.customer("creditLimit: 5");
        String survivor = given.customer("");
        given.order(orderOf(survivor, product, 1));

        merge(duplicate, survivor, "").refused("/into credit_limit");

        assertThat(merge(duplicate, survivor, "?history=true").expect(200).violations("warnings"))
                .containsOnly("/into credit_limit");
    }

    @Test
    void aBlockOnOneSideIsAWarning() {
        String blocked = given.customer("blocked: true, blockedReason: 'Late'");
        String free = given.customer("");
        given.order(orderOf(free, product, 1));

        merge(free, blocked, "?dryRun=true").warned("/into blocked");
        merge(blocked, free, "?strict=true").refused("/into blocked");

        assertThat(merge(blocked, free, "").warned("/into blocked").at("/blocked"))
                .isEqualTo("false");
    }

    @Test
    void anAddressThatIsPiecedTogetherFromTwoPlacesIsAWarning() {
        String berlin = given.customer("city: 'Berlin', postalCode: '10115'");

        merge(berlin, given.customer("city: 'BERLIN'"), "?dryRun=true").warned();
        merge(berlin, given.customer("city: 'Paris'"), "?dryRun=true").warned("/into implausible");
    }

    @Test
    void refusesWhatNamesNoPairOfCustomers() {
        String code = given.customer("");
        String route = CUSTOMERS + "/" + code + "/merge";

        merge(code, code.toLowerCase(), "").refused("/into duplicate");
        merge(code, key(), "").refused("/into not_found");
        merge(key(), code, "").refused(404);
        api.post(route).refused("/into required");
        api.post(route, "{into: [], to: 1}").refused("/into type", "/to unknown_field");
        api.with("If-Match", "\"old\"").post(route, "{into: 'X'}").refused(412);
        api.as("sales-edit").post(route, "{into: 'X'}").refused(403);
        api.post(Given.PRODUCTS + "/" + product + "/merge", "{into: 'X'}").refused(404);
    }

    @Test
    void aPageOfOrdersTakesAsManyStatementsAsOneAndLaterPagesMoveToo() {
        List<Long> statements = Stream.of(1, 1, 500, 501)
                .map(count -> {
                    String duplicate = given.customer("");
                    String survivor = given.customer("");
                    String file = Stream.generate(() -> "%s,%s,%s,1\n".formatted(key(), duplicate, product))
                            .limit(count)
                            .collect(Collectors.joining("", "number,customer,product,quantity\n", ""));
                    api.send("POST", "/api/sales/imports/orders", file).expect(200);
                    long counted = sql.statementsOf(
                            () -> merge(duplicate, survivor, "").expect(200));
                    assertThat(exposureOf(survivor)).isEqualByComparingTo(BigDecimal.valueOf(10L * count));
                    return counted;
                })
                .toList();

        assertThat(statements.get(2)).isEqualTo(statements.get(1));
    }

    @RepeatedTest(3)
    @Tag("slow")
    void exposureStaysTrueAndWithinTheLimitUnderConcurrentOrders() {
        String duplicate = given.customer("creditLimit: 100");
        String survivor = given.customer("creditLimit: 300");
        List<String> drafts = IntStream.range(0, 20)
                .mapToObj(i -> given.order(orderOf(duplicate, product, 1).put("status", "DRAFT")))
                .toList();

        List<Answer> answers = AtOnce.run(
                61,
                i -> i == 60
                        ? merge(duplicate, survivor, "")
                        : i % 3 == 0
                                ? api.post(drafts.get(i / 3) + "/confirm")
                                : api.post(Given.ORDERS, orderOf(i % 3 == 1 ? duplicate : survivor, product, 1)));

        answers.get(60).expect(200);
        assertThat(answers)
                .allSatisfy(
                        answer -> assertThat(answer.status()).as(answer.text()).isIn(200, 201, 422));
        long confirmed = answers.stream()
                .limit(60)
                .filter(answer -> answer.status() < 300)
                .count();
        assertThat(api.get(Given.ORDERS + "?status=CONFIRMED&limit=100&customer=" + survivor)
                        .items("number"))
                .hasSize((int) confirmed);
        assertThat(exposureOf(survivor))
                .isEqualByComparingTo(BigDecimal.valueOf(10 * confirmed))
                .isLessThanOrEqualTo(BigDecimal.valueOf(300));
    }

    private Answer merge(String duplicate, String survivor, String query) {
        return api.post(CUSTOMERS + "/" + duplicate + "/merge" + query, "{into: '%s'}", survivor);
    }

    private BigDecimal exposureOf(String code) {
        return new BigDecimal(api.get(CUSTOMERS + "/" + code + "/exposure").at("/exposure"));
    }
}
