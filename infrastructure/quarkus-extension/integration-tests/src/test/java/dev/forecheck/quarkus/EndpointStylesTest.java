package dev.forecheck.quarkus;

import static dev.forecheck.quarkus.Http.errors;
import static dev.forecheck.quarkus.Http.json;
import static dev.forecheck.quarkus.Http.ok;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecheck.quarkus.styles.Note;
import dev.forecheck.quarkus.styles.Notebook;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.security.TestSecurity;
import io.quarkus.vertx.VertxContextSupport;
import io.restassured.response.Response;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class EndpointStylesTest {
    @Inject
    Notebook.OfNotes notebook;

    @ParameterizedTest
    @CsvSource({
        "/styles/uni, event loop",
        "/styles/plain, worker",
        "/styles/own-binding, event loop",
        "/styles/void, worker",
        "/styles/blocking-uni, worker",
        "/styles/transactional, worker",
        "/styles/non-blocking, event loop",
        "/styles/stage, event loop",
        "/styles/multi, event loop",
        "/styles/events, event loop",
        "/contract, event loop",
        "/styles/sub/a/notes, event loop",
        "/styles/sub/a/blocking, worker",
        "/styles/sub/a/stage, event loop"
    })
    void refusesDryRunsAndWritesOnItsOwnKindOfThread(String path, String thread) {
        assertThat(errors(json("{'author': 'zoe', 'text': 7}").post(path)))
                .containsExactly("/author not_found", "/text type");

        String note = "{'author': 'ana', 'text': '" + path + "'}";
        assertThat(ok(json(note).post(path + "?dryRun=true")).<Boolean>path("valid"))
                .isTrue();
        assertThat(Note.WRITTEN).doesNotContainKey(path);

        ok(json(note).post(path));
        assertThat(Note.WRITTEN).containsEntry(path, thread);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uni",
                "plain",
                "blocking-uni",
                "transactional",
                "stage",
                "multi",
                "sub/a/notes",
                "sub/a/blocking"
            })
    void aLostRaceIsTheFieldError(String style) {
        assertThat(errors(json("{'author': 'a " + style + " raced'}").post("/styles/" + style)))
                .containsExactly("/author not_found");
    }

    @Test
    void aLocatorsParametersAreJudged() {
        assertThat(errors(json("{}").post("/styles/sub/z/notes"))).containsExactly("?shelf not_found");
    }

    @Test
    void parametersDeclaredOnAnInterfaceAreOptionalAndNamed() {
        assertThat(ok(given().get("/contract")).asString()).isEqualTo("limit null");
        assertThat(errors(given().get("/contract?max=0"))).containsExactly("?max range");
        assertThat(errors(given().get("/contract?max=many&order=odd"))).containsExactly("?max type", "?order format");
    }

    @Test
    void aWarningOnAParameterLetsTheWriteThrough() {
        ok(json("[{'author': 'ana', 'text': 'one'}, {'author': 'ana', 'text': 'two'}]")
                .post("/styles/warned?copies=9"));
        assertThat(Note.WRITTEN).containsKeys("one", "two");
    }

    @Test
    void anElementOfASetIsFoundInTheDocument() {
        assertThat(errors(json("[{'author': 'ana'}, {'author': 'zoe'}, {'text': 'x'}]")
                        .post("/styles/set")))
                .containsExactly("/1/author not_found", "/2/text length");
    }

    @Test
    void aViewHoldsForTheBodyAndForAnAnswerWithWarnings() {
        Response answer = ok(json("{'name': 'Mallory', 'admin': true}").post("/styles/account"));
        assertThat(answer.jsonPath().getMap(""))
                .containsOnlyKeys("name", "warnings")
                .containsEntry("name", "Mallory");
    }

    @Test
    void aRestClientIsUntouched() {
        assertThat(ok(json("{}").post("/styles/relay")).<String>path("text")).isEqualTo("7");
    }

    @Test
    @TestSecurity(user = "guest")
    void securityComesBeforeTheVerdict() {
        json("{'author': 'zoe'}").post("/styles/guarded").then().statusCode(403);
    }

    @Test
    void anApplicationsMessageIsInALanguageThatOursAreNot() {
        assertThat(json("{'text': 'x'}")
                        .header("Accept-Language", "fr")
                        .post("/styles/uni")
                        .<String>path("errors[0].detail"))
                .isEqualTo("Trop court.");
    }

    @Test
    void aServiceIsValidatedWhateverItReturnsAndWhereverItSaysSo() {
        Note bad = new Note("zoe", "kept");
        assertThatThrownBy(() -> notebook.keep(bad)).hasMessageContaining("/author not_found");
        assertThatThrownBy(() -> notebook.stream(bad).toUni().await().indefinitely())
                .hasMessageContaining("/author not_found");
        assertThatThrownBy(() -> notebook.stage(bad).toCompletableFuture().join())
                .hasMessageContaining("/author not_found");
        assertThat(Note.WRITTEN).doesNotContainKey("kept");

        Note good = new Note("ana", "kept");
        assertThat(notebook.keep(good)).isEqualTo("kept");
        assertThat(notebook.stream(good).toUni().await().indefinitely()).isEqualTo("kept");
        assertThat(notebook.stage(good).toCompletableFuture().join()).isEqualTo("kept");
    }

    @Test
    void aPlainServiceThatWouldBlockAnEventLoopSaysSo() {
        assertThatThrownBy(() -> VertxContextSupport.subscribeAndAwait(
                        () -> Uni.createFrom().item(() -> notebook.keep(new Note("ana", "never")))))
                .hasMessageContaining("OfNotes.keep has rules that wait for data");
    }
}
