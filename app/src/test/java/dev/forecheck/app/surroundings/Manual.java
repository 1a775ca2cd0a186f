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
        return example("operations.md", language, "");
    }

    /** Returns the first block of code on a page that is in this language and begins with this text. */
    static String example(String page, String language, String beginning) {
        Matcher block = Pattern.compile("(?s)```" + language + "\\R(" + Pattern.quote(beginning) + ".*?)```")
                .matcher(Repository.read(Path.of("docs", page)));
        assertThat(block.find()).as(language).isTrue();
        return block.group(1);
    }
}
