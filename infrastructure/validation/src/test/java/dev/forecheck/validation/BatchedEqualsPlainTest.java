package dev.forecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** For random nested inputs, the engine reports exactly what asking about one value at a time reports. */
class BatchedEqualsPlainTest {
    interface Owners extends Lookup<String, Integer> {}

    interface Tags extends Lookup<String, Boolean> {}

    record Box(
            @NotNull @Size(max = 3) @Exists(Owners.class) String owner,
            @Size(max = 3) @Unique(Tags.class) String tag,
            @Min(0) Integer weight,
            List<@Exists(Owners.class) String> keepers,
            List<@NotNull @Valid Box> inside) {}

    static class WithinQuota implements AsyncValidator<Box, Found<String, Integer>> {
        @Override
        public Uni<Found<String, Integer>> preload(List<Box> boxes, Lookups lookups) {
            return lookups.load(Owners.class, boxes, Box::owner);
        }

        @Override
        public void check(Box box, Found<String, Integer> quotas, Violations violations) {
            Integer quota = quotas.get(box.owner());
            if (quota != null && box.weight() != null && Math.abs(box.weight()) > quota) {
                violations.add(Violation.error("quota"), "weight");
            }
        }
    }

    private final Map<String, Integer> quotas = new HashMap<>();
    private final Map<String, Boolean> takenTags = new HashMap<>();
    private final Set<String> seenTags = new HashSet<>();
    private Random random;

    @RepeatedTest(200)
    void sameViolationsInTheSameOrder(RepetitionInfo repetition) {
        random = new Random(repetition.getCurrentRepetition());
        IntStream.range(0, 12).forEach(i -> quotas.put("k" + random.nextInt(20), random.nextInt(10)));
        IntStream.range(0, 4).forEach(i -> takenTags.put("k" + random.nextInt(20), true));
        List<Box> boxes = IntStream.rangeClosed(0, random.nextInt(4))
                .mapToObj(i -> box(3))
                .toList();
        ValidationKit kit =
                ValidationKit.of(new WithinQuota()).with(Owners.class, quotas).with(Tags.class, takenTags);

        List<List<String>> batched =
                kit.checkAll(boxes.stream().map(Candidate::of).toList());

        assertThat(batched)
                .isEqualTo(boxes.stream().map(box -> plainly(box, "")).toList());
        assertThat(Math.max(kit.calls(Owners.class), kit.calls(Tags.class))).isLessThanOrEqualTo(1);
    }

    private List<String> plainly(Box box, String at) {
        if (box == null) {
            return List.of(at + " required");
        }
        List<String> found = new ArrayList<>();
        Integer quota = box.owner() == null ? null : quotas.get(box.owner().toLowerCase());
        if (quota == null) {
            found.add(at + "/owner "
                    + (box.owner() == null ? "required" : box.owner().length() > 3 ? "length" : "not_found"));
        }
        String tag = box.tag() == null ? null : box.tag().toLowerCase();
        if (tag != null && tag.length() > 3) {
            found.add(at + "/tag length");
        } else if (tag != null && !seenTags.add(tag)) {
            found.add(at + "/tag duplicate");
        } else if (takenTags.containsKey(tag)) {
            found.add(at + "/tag not_unique");
        }
        if (box.weight() < 0) {
            found.add(at + "/weight range");
        } else if (quota != null && box.weight() > quota) {
            found.add(at + "/weight quota");
        }
        for (int i = 0; i < box.keepers().size(); i++) {
            String keeper = box.keepers().get(i);
            if (keeper != null && !quotas.containsKey(keeper.toLowerCase())) {
                found.add(at + "/keepers/" + i + " not_found");
            }
        }
        for (int i = 0; i < box.inside().size(); i++) {
            found.addAll(plainly(box.inside().get(i), at + "/inside/" + i));
        }
        return found;
    }

    private Box box(int depth) {
        List<String> keepers =
                IntStream.range(0, random.nextInt(3)).mapToObj(i -> word()).toList();
        List<Box> inside = IntStream.range(0, depth == 0 ? 0 : random.nextInt(4))
                .mapToObj(i -> random.nextInt(10) == 0 ? null : box(depth - 1))
                .toList();
        return new Box(word(), word(), random.nextInt(14) - 3, keepers, inside);
    }

    private String word() {
        int kind = random.nextInt(10);
        return kind == 0 ? null : (kind == 1 ? "long" : kind == 2 ? "K" : "k") + random.nextInt(20);
    }
}
