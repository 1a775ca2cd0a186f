package dev.forecheck.app.records;

import static dev.forecheck.app.support.Given.CUSTOMERS;
import static dev.forecheck.app.support.Given.EMPLOYEES;
import static dev.forecheck.app.support.Given.LEAVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.ServiceTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ErasureTest extends ServiceTest {
    private final String secret = "secret" + key().toLowerCase();

    @Test
    void anEmployeeWhoHasLeftIsErasedInBothContextsAndKeepsTheirBalance() {
        String number = given.employee(
                "firstName: '%1$s', lastName: '%1$s', email: '%1$s@example.com', title: '%1$s', birthDate: '1957-11-23', salary: 73519.17",
                secret);
        String route = EMPLOYEES + "/" + number;
        api.post(LEAVE, Given.leaveOf(number, "ANNUAL", "2021-03-01", "2021-03-05"))
                .expect(201);
        api.with("Idempotency-Key", key())
                .send(
                        "POST",
                        "/api/sales/imports/customers?match=salesRep:email",
                        "code,name,country,salesRep\n%s,Shop,DE,%s@example.com\n".formatted(key(), secret))
                .expect(200);
        sql.run("update hr.employees set salary = 81234.56 where number = '" + number + "'");
        String balance = api.get(route + "/leave-balance?year=2021").text();
        api.post(route + "/erase").refused(409, "/endDate in_use");
        api.delete(route).expect(204);
        String cursor = api.get("/api/hr/changes?after=latest").at("/next");

        Answer erased = api.post(route + "/erase").expect(200);

        assertThat(sql.dump().toLowerCase()).doesNotContain(secret, "1957-11-23", "73519.17", "81234.56");
        assertThat(api.get(route + "/leave-balance?year=2021").text()).isEqualTo(balance);
        Answer feed = api.get("/api/hr/changes?after=" + cursor);
        assertThat(feed.items("action")).containsExactly("erase");
        assertThat(feed.json().at("/items/0/after")).isEqualTo(erased.json());
        assertThat(api.get("/api/hr/findings?resource=employees&key=" + number).items("code"))
                .isEmpty();
    }

    @Test
    void aCustomerWithoutOpenOrdersIsErasedWithTheirMergedDuplicatesAndKeepsTheirRevenue() {
        String fields =
                "name: '%1$s', contactName: '%1$s', phone: '%1$s', address: '%1$s', city: '%1$s', region: '%1$s', postalCode: '%1$s'";
        List<String> codes =
                Stream.generate(() -> given.customer(fields, secret)).limit(3).toList();
        String order = given.order(Given.orderOf(codes.get(0), given.product(""), 3));
        api.post(CUSTOMERS + "/" + codes.get(0) + "/merge", "{into: '%s'}", codes.get(1))
                .expect(200);
        api.with("Idempotency-Key", key())
                .post(CUSTOMERS + "/" + codes.get(1) + "/merge", "{into: '%s'}", codes.get(2))
                .expect(200);
        String route = CUSTOMERS + "/" + codes.get(2);
        api.post(route + "/block", "{reason: '%s'}", secret).expect(200);
        api.post(CUSTOMERS + "/" + codes.get(1) + "/erase").refused(409, " in_use");
        given.customer("code: '%s', name: 'Newcomer'", codes.get(0));
        api.post(order + "/ship").expect(200);
        api.post(route + "/erase").refused(409, " in_use");
        api.post(order + "/pay").expect(200);
        String revenue =
                api.get("/api/sales/reports/revenue?by=month").expect(200).text();

        api.post(route + "/erase").expect(200);

        assertThat(sql.dump().toLowerCase()).doesNotContain(secret);
        assertThat(api.get("/api/sales/reports/revenue?by=month").text()).isEqualTo(revenue);
        assertThat(api.get("/api/sales/audit?key=" + codes.get(0)).at("/items/0/after/name"))
                .isEqualTo("Newcomer");
    }

    @Test
    void anImportedEmployeeWhoHasBecomeARepStaysAndCanOtherwiseBeUndoneAndErased() {
        String number = key();
        String undo = "/api/hr/imports/%s/undo"
                .formatted(api.send(
                                "POST",
                                "/api/hr/imports/employees",
                                "number,firstName,lastName,hireDate\n%s,A,%s,2020-01-01\n".formatted(number, secret))
                        .at("/id"));
        String customer = given.customer("salesRep: '%s'", number);

        assertThat(api.post(undo).refused(409, " in_use").at("/errors/0/params/by"))
                .isEqualTo("customers/" + customer);
        assertThat(api.as("hr-admin").post(undo).refused(409, " in_use").text()).doesNotContain(customer);

        api.delete(CUSTOMERS + "/" + customer).expect(204);
        api.post(undo).expect(200);
        api.post(EMPLOYEES + "/" + number + "/erase").expect(200);
        assertThat(sql.dump()).doesNotContain(secret);
    }
}
