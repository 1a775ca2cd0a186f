package dev.forecheck.app.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Another server that a test runs on loopback. */
public final class Program implements AutoCloseable {
    private final Process process;
    private final Path output;

    public Program(Path folder, String... command) throws IOException {
        output = Files.createTempFile(Path.of("target"), Path.of(command[0]).getFileName() + "-", ".log");
        ProcessBuilder builder = new ProcessBuilder(command);
        // Keycloak reads this variable, and starts in half the time without the optimising compiler.
        builder.environment().put("JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1");
        process = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    public Program awaitOutput(String text) {
        await().atMost(Duration.ofMinutes(5))
                .until(() -> !process.isAlive() || Files.readString(output).contains(text));
        assertThat(output).content().contains(text);
        return this;
    }

    public Program awaitPort(int port) {
        await().ignoreExceptions().until(() -> {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                return socket.isConnected();
            }
        });
        return this;
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
