package dev.forecheck.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The Chromium or Chrome that is installed on this machine. Playwright downloads none. */
final class Chromium implements AutoCloseable {
    final Browser browser;
    private final Playwright playwright;

    private Chromium(Path executable) {
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(executable)
                        .setArgs(List.of(
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--disable-sync",
                                "--disable-quic")));
    }

    /** Without one, the tests are skipped; with {@code -Dforecheck.test.browser=required} they fail. */
    static Chromium launchOrSkip() {
        Optional<Path> found = Stream.concat(
                        Stream.ofNullable(System.getProperty("forecheck.test.chromium"))
                                .map(Path::of),
                        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                                        .map(name -> Path.of(folder, name))))
                .filter(Files::isExecutable)
                .findFirst();
        String reason = "no Chromium is on the PATH or named by -Dforecheck.test.chromium";
        if (found.isEmpty()) {
            assertThat(System.getProperty("forecheck.test.browser")).as(reason).isNotEqualTo("required");
            System.out.println("[WARNING] SKIPPED the console's browser tests: " + reason);
        }
        assumeTrue(found.isPresent(), reason);
        return new Chromium(found.get());
    }

    @Override
    public void close() {
        playwright.close();
    }
}
