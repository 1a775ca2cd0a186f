package dev.forecheck.validation.internal.rest;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A database constraint that a write has violated. It is read from the exceptions of JDBC, Vert.x and Hibernate by the
 * names of their getters, so that the library depends on none of them.
 *
 * @param name the constraint's name, or null if the driver does not report it
 * @param conventionalName for a database whose own names say little, the name that PostgreSQL would have given
 */
record ViolatedDatabaseConstraint(
        FailureKind kind, @Nullable String name, @Nullable String conventionalName) {
    /**
     * This pattern reads the table and the columns from H2's message, as in {@code ON PUBLIC.FRUIT(NAME NULLS FIRST)}.
     */
    private static final Pattern H2_INDEX =
            Pattern.compile("violation: \"([\\w. ]*PRIMARY.KEY)?[\\w. ]*? ON \\w+\\.(\\w+)\\(([^)]*)\\)");

    /**
     * This pattern reads the key, which MariaDB names after its column, and the table from the statement that Hibernate
     * adds to the message.
     */
    private static final Pattern MARIADB_KEY =
            Pattern.compile("(?s)for key '(\\w+)'] \\[(?:insert into|update) (\\w+)");

    private static final int MAX_CAUSES = 20;

    /**
     * This pattern recognises a rejected delete by PostgreSQL's or MySQL's message, or by the statement that Hibernate
     * adds to the message.
     */
    private static final Pattern DELETE_MESSAGE =
            Pattern.compile("update or delete on|delete or update a parent|\\[delete ");

    enum FailureKind {
        UNIQUE,
        /** A foreign key has rejected a reference to a row that does not exist. */
        MISSING_ROW,
        /** A foreign key has rejected deleting or changing a row that other rows refer to. */
        ROW_IN_USE,
        /** Another kind of constraint, such as a check or {@code not null}, has rejected the write. */
        OTHER
    }

    /**
     * Returns the constraint that caused this failure, or nothing unless one of its causes has an SQLSTATE of class 23.
     */
    static Optional<ViolatedDatabaseConstraint> findIn(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
        return callGetters(causes, "getSQLState", "getSqlState")
                .filter(state -> state.startsWith("23"))
                .findFirst()
                .map(state -> new ViolatedDatabaseConstraint(
                        kind(state, causes),
                        callGetters(causes, "getConstraintName", "getConstraint")
                                .findFirst()
                                .orElse(null),
                        callGetters(causes, "getMessage")
                                .flatMap(message -> conventionalName(message).stream())
                                .findFirst()
                                .orElse(null)));
    }

    /** Returns the names under which an entity's mapping may know this constraint. */
    List<String> names() {
        return Stream.<@Nullable String>of(name, conventionalName)
                .filter(Objects::nonNull)
                .toList();
    }

    private static Optional<String> conventionalName(String message) {
        Matcher h2 = H2_INDEX.matcher(message);
        if (h2.find()) {
            String columns =
                    h2.group(3).replaceAll(" (ASC|DESC|NULLS \\w+)", "").replace(", ", "_");
            return Optional.of(h2.group(2) + (h2.group(1) != null ? "_pkey" : "_" + columns + "_key"));
        }
        Matcher mariadb = MARIADB_KEY.matcher(message);
        return mariadb.find()
                ? Optional.of(mariadb.group(2)
                        + (mariadb.group(1).equals("PRIMARY") ? "_pkey" : "_" + mariadb.group(1) + "_key"))
                : Optional.empty();
    }

    /**
     * Determines the kind of the violated constraint. MySQL and Oracle have one SQLSTATE for all constraints, but
     * Hibernate knows the kind from their error codes.
     */
    private static FailureKind kind(String state, List<Throwable> causes) {
        List<String> kinds = callGetters(causes, "getKind").toList();
        if (state.equals("23505") || kinds.contains("UNIQUE")) {
            return FailureKind.UNIQUE;
        }
        if (!state.equals("23503") && !kinds.contains("FOREIGN_KEY")) {
            return FailureKind.OTHER;
        }
        return callGetters(causes, "getMessage").anyMatch(DELETE_MESSAGE.asPredicate())
                ? FailureKind.ROW_IN_USE
                : FailureKind.MISSING_ROW;
    }

    private static Stream<String> callGetters(List<Throwable> causes, String... getters) {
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
