package dev.forecheck.platform.tests.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** The report of an upsert says what it does to the stored records. */
@QuarkusTest
class UpsertChangesTest extends FileTransferTest {
    @Test
    void aDryRunShowsChangedAndClearedValuesAndTheRealRunAgrees() {
        send("members", "code,name,phone,city\n~1,A,11,Ulm\n~2,B,22,Ulm\n~3,C,,Ulm\n")
                .expect(200);
        String update = "code,name,phone,city\n~1,A,,Ulm\n~2,B,23,Ulm\n~3,C,,Ulm\n~4,New,44,Bonn\n";

        JsonNode changes = changes(send("members?mode=upsert&dryRun=true", update));

        assertThat(changes).isEqualTo(Json.object(file("""
                        {changes: [{field: 'phone', changed: 2, cleared: 1, examples: [
                            {key: '~1', before: '11', after: null}, {key: '~2', before: '22', after: '23'}]}]}""")).get("changes"));
        assertThat(get("members/~1").at("/phone")).isEqualTo("11");
        assertThat(changes(send("members?mode=upsert", update))).isEqualTo(changes);
        assertThat(changes(send("members?mode=upsert", update))).isEmpty();
    }

    @Test
    void allChangesAreCountedAndAFewAreShownButNoneOfARejectedRecord() {
        send("members", members(12)).expect(200);

        JsonNode changes = changes(send(
                "members?mode=upsert&onError=skip",
                members(12).replace("Ulm", "Bonn").replace(own + "0,Shop", own + "0,")));

        assertThat(changes.findValuesAsText("field")).containsExactly("city");
        assertThat(changes.at("/0/changed").asInt()).isEqualTo(11);
        assertThat(changes.at("/0/examples")).hasSize(5);
    }

    @Test
    void removedLinesAreCountedApartFromEditedOnes() {
        masterData();
        send("tools", "tag,name,rate\n~Q,Axe,2\n~R,Adze,3\n").expect(200);
        send("rentals", "number,member,tool,quantity\n~1,~C,~P,1\n~1,~C,~Q,2\n~1,~C,~R,3\n~1,~C,~R,4\n")
                .expect(200);

        JsonNode changes = changes(send("rentals?mode=upsert&dryRun=true", "number,tool,quantity\n~1,~q,9\n~1,~R,3\n"));

        assertThat(changes.findValuesAsText("field")).containsExactly("lines", "total");
        assertThat(changes.at("/0/removed").asInt()).isEqualTo(2);
        assertThat(changes.at("/0/examples/0/before").findValuesAsText("quantity"))
                .containsExactly("1", "2", "4");
        assertThat(changes.at("/0/examples/0/after").findValuesAsText("quantity"))
                .containsExactly("9");
        assertThat(changes.at("/1/examples/0/after").decimalValue()).isEqualByComparingTo("27");
    }

    private static JsonNode changes(Answer report) {
        return report.expect(200).json().get("changes");
    }
}
