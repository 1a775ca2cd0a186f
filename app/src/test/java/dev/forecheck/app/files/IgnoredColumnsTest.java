package dev.forecheck.app.files;

import static dev.forecheck.testing.Transfer.counts;
import static dev.forecheck.testing.Transfer.findings;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A column that is left out gets a warning if it bears on a stored value, and only then. */
@QuarkusTest
class IgnoredColumnsTest extends FilesTest {
    private static final String PRICED = "number,customer,product,quantity,Preis\n~1,~C,~P,2,7\n~2,~C,~P,1,\n";

    @BeforeEach
    void stock() {
        masterData();
    }

    @Test
    void aDefaultInPlaceOfAProposedColumnWarnsUntilTheColumnIsUsedOrIgnoredOnPurpose() {
        assertThat(warnings("sales/orders", "", PRICED)).containsExactly("file:2 Preis unitPrice defaulted");
        assertThat(warnings("sales/orders", "&map=Preis:unitPrice", PRICED)).isEmpty();
        assertThat(warnings("sales/orders", "&map=preis:", PRICED)).isEmpty();
        assertThat(counts(send("sales/orders?strict=true&onError=skip", PRICED)))
                .isEqualTo("created 1, rejected 1");
    }

    @Test
    void everyKindOfDefaultCounts() {
        String orders =
                "Order No,customer,Datum,Order Status,product,quantity,Rabatt,Betrag\n7,~C,2024-05-06,DRAFT,~P,2,5%,19\n";
        String staff = "number,firstName,lastName,Start Date,Urlaubstage,Geburtstag\n~1,A,B,2021-02-03,30,1990-01-01\n";

        assertThat(warnings("sales/orders", "", orders))
                .containsExactly(
                        "file:2 Order No number defaulted",
                        "file:2 Datum orderDate defaulted",
                        "file:2 Order Status status defaulted",
                        "file:2 Rabatt discount defaulted",
                        "file:2 Betrag unitPrice defaulted");
        assertThat(warnings("hr/employees", "&default=hireDate:2000-01-01", staff))
                .containsExactly(
                        "file:2 Start Date hireDate defaulted", "file:2 Urlaubstage annualLeaveDays defaulted");
    }

    @Test
    void anUpsertThatKeepsTheStoredValueUsesNoDefault() {
        send("sales/orders?map=Preis:unitPrice", PRICED).expect(200);

        assertThat(warnings("sales/orders", "&mode=upsert", PRICED)).isEmpty();
        assertThat(warnings("sales/orders", "&mode=upsert", PRICED + "~1,~C,~P,1,8\n"))
                .containsExactly("file:4 Preis unitPrice defaulted");
    }

    @Test
    void aSecondCurrencyInAColumnOfItsOwnWarnsIfAmountsAreStored() {
        String products = "sku,name,unitPrice,Ccy\n~1,A,1,%s\n~2,B,2,\n~3,C,3,%s\n";

        assertThat(warnings("sales/products", "", products.formatted("CHF", "GBP")))
                .containsExactly("file:4 Ccy - format");
        assertThat(warnings("sales/products", "", products.formatted("€", "US$")))
                .containsExactly("file:4 Ccy - format");
        assertThat(warnings("sales/products", "", products.formatted("CHF", "chf")))
                .isEmpty();
        assertThat(warnings("sales/products", "", products.formatted("EUR", "€")))
                .isEmpty();
        assertThat(warnings("sales/products", "", products.formatted("EUR", "zł") + "~4,D,4,N/A\n"))
                .containsExactly("file:4 Ccy - format");
        assertThat(warnings("sales/products", "", products.formatted("CUP", "MUG")))
                .isEmpty();
        assertThat(warnings("sales/customers", "", "code,name,country,Ccy\n~1,~1,CH,CHF\n~2,~2,GB,GBP\n"))
                .isEmpty();
    }

    private List<String> warnings(String resource, String options, String file) {
        return findings(send(resource + "?dryRun=true" + options, file).expect(200), "warnings");
    }
}
