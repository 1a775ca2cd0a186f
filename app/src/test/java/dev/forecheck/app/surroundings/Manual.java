package dev.forecheck.app.surroundings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.app.support.Repository;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The example configurations of the manual, which are the ones tested. */
final class Manual {
    private Manual() {}

    static String example(String language) {
        Matcher block = Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Repository.read(Path.of("docs/operations.md")));
        assertThat(block.find()).as(language).isTrue();
        return block.group(1);
    }
}
