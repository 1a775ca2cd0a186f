package dev.forecheck.sales;

import static dev.forecheck.sales.Given.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SalesMessagesTest extends SalesTest {
    @Test
    void speaksTheCallersLanguageWithTheSameCodes() {
        ObjectNode order = Given.orderOf(given.customer(""), "nope", 1);

        Map.of(
                        "fr, de-CH;q=0.8, en;q=0.5",
                        "Kein Produkt hat die Artikelnummer nope.",
                        "zh-CN",
                        "没有 SKU 为 nope 的产品。",
                        "??",
                        "No product has the SKU nope.")
                .forEach((language, detail) -> assertThat(api.with("Accept-Language", language)
                                .post(ORDERS, order)
                                .refused("/lines/0/product not_found")
                                .at("/errors/0/detail"))
                        .isEqualTo(detail));
    }
}
