package dev.forecheck.app.files;

import static dev.forecheck.app.support.Given.CUSTOMERS;
import static dev.forecheck.app.support.Given.EMPLOYEES;
import static dev.forecheck.testing.Transfer.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** These tests cover how names are compared, for the {@code match} option and for likely duplicates. */
@QuarkusTest
class NameMatchTest extends FilesTest {
    private static final String ORDERS = "sales/orders?match=customer:name";

    @Test
    void theSpacesBetweenWordsDoNotCountOnEitherSide() {
        masterData();
        send("sales/customers", "code,name,country\n~W,Wide   ~ Shop,DE\n").expect(200);

        send(ORDERS, "number,customer,product,quantity\n~1,Shop \u00a0~,~P,1\n~2,wide ~ shop,~P,1\n")
                .expect(200);

        assertThat(get("sales/orders?q=~&sort=number").items("customer")).containsExactly(own + "C", own + "W");
        String customer = "{code: '%1$sN', name: '%2$s', country: 'DE'}";
        api.post(CUSTOMERS + "?dryRun=true", customer, own, file("Shop  ~")).warned("/name possible_duplicate");
        api.post(CUSTOMERS + "?dryRun=true", customer, own, file("Wide ~ Shop")).warned("/name possible_duplicate");
    }

    @Test
    void anEmployeeWhoseNameHasADoubledSpaceIsALikelyDuplicate() {
        given.employee("firstName: 'Ana  Rosa', lastName: 'de %s', birthDate: '1990-05-06'", own);
        String again =
                "{number: '%1$s2', firstName: 'Ana Rosa', lastName: 'de  %1$s', birthDate: '1990-05-06', hireDate: '2020-01-01'}";

        api.post(EMPLOYEES + "?dryRun=true", again, own).warned("/lastName possible_duplicate");
    }

    @Test
    void aTypoInEitherHalfOfANameGetsTheStoredName() {
        masterData();
        send("sales/customers", "code,name,country\n~H,Harbour ~ Supplies,DE\n").expect(200);

        Answer report = send(
                ORDERS, "customer,product,quantity\nHarbor ~ Supplies,~P,1\nHarbour ~ Suplies,~P,1\nNobody,~P,1\n");

        assertThat(errors(report)).hasSize(3).allMatch(error -> error.endsWith("customer not_found"));
        assertThat(report.json()
                        .get("errors")
                        .valueStream()
                        .map(error -> error.at("/suggestions/0").asText()))
                .containsExactly(file("Harbour ~ Supplies"), file("Harbour ~ Supplies"), "");
    }

    @Test
    void aPersonIsFoundWithTheFamilyNameFirstInEastAsianScriptAndWithASuffix() {
        String header = "number,firstName,lastName,hireDate,manager\n";
        send("hr/employees", header + "~1,陽翔,勅使河原,2020-01-01,\n~2,Lew,\"~, Jr.\",2020-01-01,\n")
                .expect(200);

        send("hr/employees?match=manager:name", header + """
                ~3,A,A,2020-01-01,勅使河原\u3000陽翔
                ~4,B,B,2020-01-01,"Lew ~, Jr."
                ~5,C,C,2020-01-01,司徒翊
                ~6,翊,司徒,2020-01-01,
                """).expect(200);

        assertThat(get("hr/employees/~3").at("/manager")).isEqualTo(own + "1");
        assertThat(get("hr/employees/~4").at("/manager")).isEqualTo(own + "2");
        assertThat(get("hr/employees/~5").at("/manager")).isEqualTo(own + "6");
    }
}
