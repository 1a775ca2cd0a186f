package dev.forecheck.sales.customer;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class CustomerSlipsTest extends SalesTest {
    private static final String TRY = CUSTOMERS + "?dryRun=true";

    @ParameterizedTest
    @ValueSource(ints = {0x200B, 0xFEFF, 0xAD, 0x200D, 0x2060, 0x202E, 0x3164, 0xFE0F})
    void anInvisibleCharacterIsNamed(int character) {
        String unseen = Character.toString(character);

        Answer refused = api.post(
                        TRY, "{code: 'A%1$sB', name: '%1$s %1$s', country: 'DE', email: 'a%1$s@example.com'}", unseen)
                .refused("/code format", "/name required", "/email format");

        assertThat(refused.at("/errors/0/detail")).contains("U+%04X".formatted(character));
        assertThat(refused.at("/errors/0/suggestions/0")).isEqualTo("AB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"علی\u200Cرضا", "ශ්\u200Dරී", "അവന്\u200D", "👩\u200D💻", "❤\uFE0F\u200D🔥", "1\uFE0F\u20E3"})
    void joinersThatShapeTheTextStay(String text) {
        assertThat(api.post(CUSTOMERS, "{code: '%s%s', name: '%2$s', country: 'DE'}", key(), text)
                        .warned()
                        .at("/name"))
                .isEqualTo(text);
    }

    @Test
    void aRecordThatGotInWithOneStillTakesEdits() {
        String code = given.customer("");
        sql.run("update sales.customers set name = U&'\\200B', email = U&'a\\200B@gmail' where code = '" + code + "'");

        api.patch(CUSTOMERS + "/" + code + "?strict=true", "{city: 'Ulm'}").warned();
    }

    @Test
    void anAddressWithoutAWholeDomainWarns() {
        String customer = "{code: 'new', name: '" + key() + "', country: 'DE', email: '%s'}";

        Stream.of("anna@gmail", "anna@gmail.c", "anna@gmail.con")
                .forEach(email -> api.post(TRY, customer, email).warned("/email implausible"));
        Stream.of("anna@mail.co.uk", "anna@例え.日本")
                .forEach(email -> api.post(TRY, customer, email).warned());
    }

    @Test
    void theSameNameInTheSameCountryNamesTheOther() {
        String name = "Élan " + key();
        String first = given.customer("name: '%s', country: 'GB'", name);

        api.post(TRY, "{code: 'new', name: '%s', country: 'FR'}", name).warned();
        Answer second = api.post(CUSTOMERS, "{code: '%s', name: '%s', country: 'uk'}", key(), name.toLowerCase())
                .warned("/name possible_duplicate");

        assertThat(second.at("/warnings/0/detail")).contains(first);
        api.patch(second.header("Location"), "{city: 'Ely'}").warned();
        api.put(CUSTOMERS + "/" + given.customer("name: 'X%s'", name), "{name: 'x%s', country: 'DE'}", name)
                .warned();
    }

    @Test
    void aFilesOwnRowsCountAndStrictRefusesThem() {
        String file = "code,name,country\n%1$sA,%1$s,DE\n%1$sB,%1$s,Germany\n".formatted(key());

        assertThat(api.send("POST", "/api/sales/imports/customers?strict=true", file)
                        .expect(422)
                        .violations("errors"))
                .containsExactly("/name possible_duplicate");
        assertThat(api.send("POST", "/api/sales/imports/customers", file)
                        .expect(200)
                        .at("/warnings/0/row"))
                .isEqualTo("3");
    }
}
