package dev.forecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@link Replaces} on a property, where a lookup class loads the records. */
class ReplacingPropertyTest {
    record Tag(long id, String name) {}

    interface TagsById extends Lookup<Long, Tag> {}

    interface TagsByName extends Lookup<String, Tag> {}

    record Row(
            @Replaces(TagsById.class) Long id,
            @Unique(TagsByName.class) String name) {}

    record Sheet(List<@Valid Row> rows) {}

    static class Bean {
        private Long id;

        @Unique(TagsByName.class)
        public String name = "red";

        @Replaces(TagsById.class)
        public Long getId() {
            return id;
        }
    }

    static class NoRenaming implements LocalValidator<Row> {
        @Override
        public void check(Row row, Violations violations) {
            violations
                    .stored(Tag.class)
                    .filter(tag -> !tag.name().equals(row.name()))
                    .ifPresent(tag -> violations.add(Violation.error("renamed"), "name"));
        }
    }

    @Test
    void eachRowKeepsItsOwnValueAndAllAreLoadedAtOnce() {
        ValidationKit kit = withTags(ValidationKit.of());

        List<String> found = kit.check(new Sheet(List.of(new Row(1L, "red"), new Row(null, "blue"), new Row(9L, "x"))));

        assertThat(found).containsExactlyInAnyOrder("/rows/1/name not_unique", "/rows/2/id not_found");
        assertThat(kit.calls(TagsById.class)).isOne();
    }

    @Test
    void theAnnotationMayStandOnAGetter() {
        Bean bean = new Bean();
        assertThat(withTags(ValidationKit.of()).check(bean)).containsExactly("/name not_unique");

        bean.id = 1L;
        assertThat(withTags(ValidationKit.of()).check(bean)).isEmpty();
    }

    @Test
    void aRuleReadsTheRecordOfItsOwnRow() {
        Sheet sheet = new Sheet(List.of(new Row(1L, "red"), new Row(2L, "teal"), new Row(null, "pink")));

        assertThat(withTags(ValidationKit.of(new NoRenaming())).check(sheet)).containsExactly("/rows/1/name renamed");
    }

    private static ValidationKit withTags(ValidationKit kit) {
        Tag red = new Tag(1, "red");
        Tag blue = new Tag(2, "blue");
        return kit.with(TagsById.class, Map.of(1L, red, 2L, blue))
                .with(TagsByName.class, Map.of("red", red, "blue", blue));
    }
}
