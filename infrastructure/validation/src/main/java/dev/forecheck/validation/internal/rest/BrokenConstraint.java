package dev.forecheck.validation.internal.rest;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A database constraint that has refused a write. It is read from the exceptions of JDBC, Vert.x and Hibernate by the
 * names of their getters, so that the library depends on none of them.
 *
 * @param name null if the driver does not tell it
 */
record BrokenConstraint(Kind kind, @Nullable String name) {
    private static final int MOST_CAUSES = 20;

    /** PostgreSQL's and MySQL's words for it, or the statement that Hibernate adds to its message. */
    private static final Pattern REMOVAL = Pattern.compile("update or delete on|delete or update a parent|\\[delete ");

    enum Kind {
        UNIQUE,
        /** A foreign key has refused a reference to a row that does not exist. */
        MISSING_ROW,
        /** A foreign key has refused to let go of a row that others refer to. */
        ROW_IN_USE,
        /** Another kind of constraint, such as a check or {@code not null}, has refused the write. */
        OTHER
    }

    /** Empty unless the failure has a cause of the SQLSTATE class 23. */
    static Optional<BrokenConstraint> in(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList();
        return read(causes, "getSQLState", "getSqlState")
                .filter(state -> state.startsWith("23"))
                .findFirst()
                .map(state -> new BrokenConstraint(
                        kind(state, causes),
                        read(causes, "getConstraintName", "getConstraint")
                                .findFirst()
                                .orElse(null)));
    }

    /** MySQL and Oracle have one SQLSTATE for all constraints, but Hibernate knows the kind from their error codes. */
    private static Kind kind(String state, List<Throwable> causes) {
        List<String> kinds = read(causes, "getKind").toList();
        if (state.equals("23505") || kinds.contains("UNIQUE")) {
            return Kind.UNIQUE;
        }
        if (!state.equals("23503") && !kinds.contains("FOREIGN_KEY")) {
            return Kind.OTHER;
        }
        return read(causes, "getMessage").anyMatch(REMOVAL.asPredicate()) ? Kind.ROW_IN_USE : Kind.MISSING_ROW;
    }

    private static Stream<String> read(List<Throwable> causes, String... getters) {
        return causes.stream()
                .flatMap(cause -> Stream.of(getters).flatMap(getter -> {
                    try {
                        return Stream.ofNullable(
                                        cause.getClass().getMethod(getter).invoke(cause))
                                .map(Object::toString);
                    } catch (ReflectiveOperationException ofAnotherLibrary) {
                        return Stream.empty();
                    }
                }));
    }
}
