package dev.forecheck.app.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Public data sets, which are not part of the project. Without the property, their tests are skipped. */
public final class PublicData {
    private PublicData() {}

    public static Path folder(String name) {
        String root = System.getProperty("forecheck.test.data", "");
        assumeTrue(!root.isEmpty(), "Set -Dforecheck.test.data to a folder that holds " + name + "/");
        return Path.of(root, name);
    }
}
