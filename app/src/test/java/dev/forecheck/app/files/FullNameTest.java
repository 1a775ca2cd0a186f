package dev.forecheck.app.files;

import static dev.forecheck.testing.Transfer.counts;
import static dev.forecheck.testing.Transfer.findings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FullNameTest extends FilesTest {
    private static final String IMPORT = "hr/employees?map=Name:fullName&default=hireDate:2020-01-01";

    @Test
    void doubtfulSplitsWarnOnceAndTheOptionSetsTheOrder() {
        Answer report = send(IMPORT, "number,Name\n~1,Ana Lucia Prado Gil\n~2,Luis Diego Mora Paz\n~3,鈴木 一郎\n")
                .expect(200);
        send(
                        IMPORT + "&nameOrder=family-first&match=manager:name",
                        "number,Name,manager\n~4,Nagy Anna,Kiss ~\n~6,Kiss ~,\n")
                .expect(200);

        assertThat(findings(report, "warnings")).containsExactly("file:2 Name lastName ambiguous");
        assertThat(report.at("/warnings/0/parameter")).isEqualTo("nameOrder");
        assertThat(name("~3")).isEqualTo("一郎 / 鈴木");
        assertThat(get("hr/employees/~4").at("/manager")).isEqualTo(own + "6");
        assertThat(name("~4")).isEqualTo("Anna / Nagy");
        send(IMPORT + "&nameOrder=last", "number,Name\n~5,A B\n").refused("?nameOrder format");
    }

    @Test
    void anUpsertOfTheSameFullNameChangesNothingAndDoubtsNothing() {
        send(
                        "hr/employees",
                        "number,firstName,lastName,hireDate\n~1,Ana Lucia,Prado Gil,2020-01-01\n~2,Anna,Nagy,2020-01-01\n")
                .expect(200);
        String upsert = IMPORT + "&mode=upsert&strict=true";

        assertThat(counts(send(upsert, "number,Name\n~1,Ana Lucia  Prado Gil\n~2,\"Nagy, Anna\"\n")
                        .expect(200)))
                .isEqualTo("unchanged 2");

        send(upsert, "number,Name\n~2,Nagy Anna\n").expect(200);
        assertThat(name("~2")).isEqualTo("Nagy / Anna");
    }

    @Test
    void anUpsertWithTheOptionMendsSwappedNames() {
        send("hr/employees", "number,firstName,lastName,hireDate\n~1,鈴木,一郎,2020-01-01\n")
                .expect(200);

        send(IMPORT + "&mode=upsert&nameOrder=family-first", "number,Name\n~1,鈴木 一郎\n")
                .expect(200);

        assertThat(name("~1")).isEqualTo("一郎 / 鈴木");
    }

    @Test
    void aManagerIsFoundUnderTheSpellingThatTheFileHasForThem() {
        String file = "number,Name,manager\n~1,Dr. Anna ~,\n~2,Bo Li,Dr. Anna ~\n";

        send(IMPORT + "&match=manager:name", file).expect(200);

        assertThat(get("hr/employees/~2").at("/manager")).isEqualTo(own + "1");
    }

    private String name(String number) {
        Answer employee = get("hr/employees/" + number);
        return employee.at("/firstName") + " / " + employee.at("/lastName");
    }
}
