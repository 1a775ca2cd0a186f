package dev.forecheck.app.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forecheck.app.support.DatabaseServer;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.testing.AtOnce;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("ci")
class EmbeddedDatabaseIT {

    @Test
    void survivesAKillRefusesASecondInstanceAndRestoresFromACopy(@TempDir Path parent) throws Exception {
        Path data = parent.resolve("data");
        List<String> codes;
        try (PackagedApp killed = PackagedApp.start(data, Map.of());
                PackagedApp second = PackagedApp.launch(data, Map.of())) {
            assertThat(second.process().waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(second.process().exitValue()).isNotZero();
            assertThat(second.log().strip().lines()).last().asString().contains("is in use by another Forecheck");
            codes = AtOnce.run(20, i -> new Given(killed.api()).customer(""));
            DatabaseServer.kill(data);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> killed.api().get(Given.CUSTOMERS).status() == 200);
            killed.process().destroyForcibly().waitFor();
        }
        try (PackagedApp recovered = PackagedApp.start(data, Map.of())) {
            assertThat(recovered.api().get(Given.CUSTOMERS).items("code")).containsExactlyInAnyOrderElementsOf(codes);
        }
        assertThat(data.resolve("postgres/postmaster.pid"))
                .as("the server stops with the service")
                .doesNotExist();

        Path copy = parent.resolve("restored");
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(data.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        try (PackagedApp restored = PackagedApp.start(copy, Map.of())) {
            assertThat(restored.api().get(Given.CUSTOMERS).items("code")).containsExactlyInAnyOrderElementsOf(codes);
        }
    }
}
