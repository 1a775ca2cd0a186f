package dev.forecheck.app.files;

import static dev.forecheck.testing.Transfer.errors;
import static dev.forecheck.testing.Transfer.findings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Lines that JSON nests in their order follow the same options as the rows of a CSV file. */
@QuarkusTest
class NestedLinesTest extends FilesTest {
    @BeforeEach
    void stock() {
        masterData();
    }

    @Test
    void membersAreMappedAndIgnoredLikeColumns() {
        String line = "'Item Code': '~P', 'Quantity': 3, 'unit_price': 9, 'colour': 'red'";

        assertThat(errors(order("map=Item Code:product", line))).containsExactly("file:1 lines colour unknown_field");
        assertThat(errors(order("map=Item Code:product&map=colour:", line + ", 'product': 'x'")))
                .containsExactly("file:1 lines product ambiguous");
        assertThat(findings(
                        order("map=itemcode:product&map=colour:&map=rebate:discount", line)
                                .expect(200),
                        "warnings"))
                .containsExactly("file: rebate discount missing_column");
        assertThat(total()).isEqualTo("27.00");
    }

    @Test
    void anAmountIsComparedOrElseGivesThePrice() {
        String line = "'product': '~P', 'quantity': 4, 'amount': %s";

        assertThat(findings(order("dryRun=true", line.formatted("30")), "warnings"))
                .containsExactly("file:1 lines amount mismatch");
        assertThat(findings(order("dryRun=true", line.formatted("'30.00'")), "warnings"))
                .containsExactly("file:1 lines amount mismatch");
        assertThat(findings(
                        order("map=amount:amount", line.formatted("'30.00'")).expect(200), "warnings"))
                .isEmpty();
        assertThat(total()).isEqualTo("30.00");
    }

    @Test
    void anUpsertKeepsTheStoredValuesOfMembersThatALineLacks() {
        order("mode=insert", "'product': '~P', 'quantity': 1, 'unitPrice': 8, 'discount': 0.5")
                .expect(200);

        assertThat(order("mode=upsert&default=discount:0", "'product': '~P', 'quantity': 3")
                        .expect(200)
                        .at("/warningCount"))
                .isEqualTo("0");

        assertThat(total()).isEqualTo("12.00");
    }

    private Answer order(String options, String line) {
        String file = "[{'number': '~1', 'customer': '~C', 'lines': [{" + line + "}]}]";
        return send("sales/orders?" + options.replace(" ", "%20"), file.replace('\'', '"'));
    }

    private String total() {
        return get("sales/orders/~1").at("/total");
    }
}
