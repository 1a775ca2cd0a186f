package dev.forecheck.hr.employee;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.hr.HrTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class HierarchyTest extends HrTest {
    private static final int PEOPLE = 60;

    /** Few people are moved at once, so most of each chain lies between those whom the file names. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aFileOfMovesIsRefusedWhereAWalkUpFindsACycle(int seed) {
        Random random = new Random(seed);
        String prefix = key();
        int[] managers = new int[PEOPLE];
        StringBuilder staff = new StringBuilder("number,firstName,lastName,hireDate,manager\n");
        for (int i = 0; i < PEOPLE; i++) {
            managers[i] = i == 0 ? -1 : Math.max(0, i - 1 - random.nextInt(3));
            staff.append(
                    "%1$s%2$s,A,%1$s%2$s,2020-01-01,%3$s\n".formatted(prefix, i, i == 0 ? "" : prefix + managers[i]));
        }
        api.send("POST", "/api/hr/imports/employees", staff.toString()).expect(200);

        for (int round = 0; round < 8; round++) {
            StringBuilder moves = new StringBuilder("number,manager\n");
            List<Integer> cycles = new ArrayList<>();
            int[] named = random.ints(0, PEOPLE).distinct().limit(8).toArray();
            for (int row = 0; row < 4; row++) {
                int person = named[2 * row];
                int manager = named[2 * row + 1];
                moves.append(prefix + person + "," + prefix + manager + "\n");
                if (IntStream.iterate(manager, above -> above >= 0, above -> managers[above])
                        .anyMatch(above -> above == person)) {
                    cycles.add(row + 2);
                } else {
                    managers[person] = manager;
                }
            }

            Answer report = api.send("POST", "/api/hr/imports/employees?mode=upsert&onError=skip", moves.toString());

            assertThat(report.json()
                            .path("errors")
                            .valueStream()
                            .map(error -> error.get("row").asInt()))
                    .isEqualTo(cycles);
        }
    }
}
