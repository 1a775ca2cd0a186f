package dev.forecheck.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** An import understands the contexts' own words for headers and countries. */
@QuarkusTest
class VocabularyTest extends FilesTest {
    @Test
    void onlyCloseHeadersAreAdvised() {
        assertThat(send("hr/employees", "number,lastName,hireDate,Age\n~,b,2019-03-01,30\n")
                        .at("/errors/0/detail"))
                .doesNotContain("Age");

        Answer report = send("hr/employees", "Personalnummer,姓名,Start date,Abteilung\n~,b,2019-03-01,x\n");
        assertThat(report.json().findValuesAsText("proposed"))
                .containsExactly("number", "fullName", "hireDate", "department:name");
    }

    @Test
    void countriesAreReadInManyLanguages() {
        send(
                        "sales/customers",
                        "code,name,country\n~1,~1,Deutschland\n~2,~2,España\n~3,~3,中国\n~4,~4,Kosovo\n~5,~5,NA\n")
                .expect(200);

        assertThat(get("sales/customers?q=~").items("country")).containsExactly("DE", "ES", "CN", "XK", "NA");
    }
}
