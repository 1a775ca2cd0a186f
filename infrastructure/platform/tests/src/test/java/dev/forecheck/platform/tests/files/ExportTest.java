package dev.forecheck.platform.tests.files;

import static dev.forecheck.testing.Transfer.counts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ExportTest extends FileTransferTest {
    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void rulesWithTheirJsonValuesComeBackUnchanged(String format) {
        api.post(
                        "/api/rental/rules",
                        "{code: '%s', resource: 'tools', field: 'name', check: 'oneOf', value: ['1', '=a'], when: {field: 'tag', equals: '%1$s'}}",
                        own)
                .expect(201);

        assertThat(counts(send("rules?mode=upsert", export("rules?format=" + format + "&code=" + own))))
                .isEqualTo("unchanged 1");
        api.delete("/api/rental/rules/" + own).expect(204);
    }

    @Test
    void theListsFiltersSelectAcrossPages() {
        send("members", members(2100) + file("~x,=1+1,Ely\n")).expect(200);

        assertThat(new String(export("members?city=Ulm&q=" + own), UTF_8)
                        .lines()
                        .distinct())
                .hasSize(2101);
        assertThat(get("exports/members?city=Ely&q=~").text()).hasLineCount(2).contains(",'=1+1,");
    }

    @Test
    void anExportNeedsTheViewRoleAndKnownParameters() {
        api.as("monitor").get("/api/rental/exports/members").expect(403);
        api.as("rental-view").get("/api/rental/exports/branches").expect(200);
        get("exports/members?format=pdf&citty=Ulm").refused("?format format", "?citty unknown_field");
        get("exports/nothing").expect(404);
    }
}
