package dev.forecheck.app.surroundings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.Program;
import dev.forecheck.app.support.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's follower against the service, and stops it once on the way. */
@QuarkusTest
@Tag("ci")
class FollowerExampleTest extends ServiceTest {
    private static final String READ_COPY =
            "import sqlite3; [print(*row) for row in sqlite3.connect('copy.db').execute('select * from customers')]";

    @TempDir
    Path folder;

    @Test
    void keepsACopyOfTheCustomers() throws IOException {
        Files.writeString(folder.resolve("follow.py"), Manual.example("changes.md", "python", ""));
        String kept = given.customer("");
        String deleted = given.customer("");
        followUntil(deleted);

        api.delete(Given.CUSTOMERS + "/" + deleted).expect(204);
        api.patch(Given.CUSTOMERS + "/" + kept, "{creditLimit: 0.1}").expect(200);
        sql.run("update sales.customers set phone = 'Phone %1$s' where code = '%1$s'".formatted(kept));
        followUntil("Phone " + kept);

        assertThat(copy()).doesNotContain(deleted).containsPattern(kept + " .*\"creditLimit\": \"0.10\"");
    }

    private void followUntil(String text) throws IOException {
        Program follower = new Program(
                folder, "env", "no_proxy=*", "URL=" + api.address(), "TOKEN=root-token", "python3", "follow.py");
        try (follower) {
            await().atMost(Duration.ofMinutes(2)).until(() -> copy().contains(text));
        }
    }

    private String copy() throws IOException {
        Process reader = new ProcessBuilder("python3", "-c", READ_COPY)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
