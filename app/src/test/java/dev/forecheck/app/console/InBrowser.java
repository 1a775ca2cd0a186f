package dev.forecheck.app.console;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ColorScheme;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.testing.Api;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An admin signed in to the console in a real browser, on the packaged service with the demo company. */
abstract class InBrowser {
    private static Chromium chromium;
    private static PackagedApp app;
    static Api api;

    Console console;
    Page page;

    @BeforeAll
    static void start(@TempDir Path data) {
        chromium = Chromium.launchOrSkip();
        PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
        app = PackagedApp.start(
                data,
                Map.of(
                        "FORECHECK_DEMO",
                        "true",
                        "FORECHECK_KEYS_VIEWER_TOKEN",
                        "viewer-token",
                        "FORECHECK_KEYS_VIEWER_ROLES",
                        "sales-view"));
        api = app.api();
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(chromium).ifPresent(Chromium::close);
        Optional.ofNullable(app).ifPresent(PackagedApp::close);
    }

    @BeforeEach
    void signIn() {
        console = window(api, 1440, 900, ColorScheme.LIGHT).signIn("admin-token");
        page = console.page;
    }

    @AfterEach
    void close() {
        console.close();
    }

    static Console window(String locale, int width) {
        return new Console(
                        chromium.browser,
                        api.address(),
                        new Browser.NewContextOptions()
                                .setViewportSize(width, 900)
                                .setLocale(locale))
                .signIn("admin-token");
    }

    static Console window(Api service, int width, int height, ColorScheme scheme) {
        return new Console(
                chromium.browser,
                service.address(),
                new Browser.NewContextOptions().setViewportSize(width, height).setColorScheme(scheme));
    }
}
