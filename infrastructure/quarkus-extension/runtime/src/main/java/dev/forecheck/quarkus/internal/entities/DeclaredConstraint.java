package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.internal.model.MappedConstraint;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A database constraint as the entity's mapping declares it. The database may know it by another name, which is usually
 * made of the names of the table and the columns.
 *
 * @param name the name that the mapping gives, or that Hibernate has generated
 */
record DeclaredConstraint(
        ConstraintKind kind, @Nullable String name, String table, List<String> columns, MappedConstraint mapped) {

    /** This map holds the declared constraints of each running persistence unit. */
    static final Map<Object, List<DeclaredConstraint>> BY_UNIT = new ConcurrentHashMap<>();

    /**
     * The kinds of constraint, each with the prefixes and suffixes that PostgreSQL and the common naming conventions
     * put around its name.
     */
    enum ConstraintKind {
        PRIMARY_KEY("pk|pkey"),
        UNIQUE("uk|uq|ux|uc|key|idx|unique"),
        FOREIGN_KEY("fk|fkey");

        private final String affix;

        ConstraintKind(String words) {
            this.affix = "^(" + words + ")_|_(" + words + ")$";
        }
    }

    static List<MappedConstraint> findByName(String inDatabase) {
        return BY_UNIT.values().stream()
                .flatMap(List::stream)
                .filter(constraint -> constraint.isNamed(inDatabase))
                .map(DeclaredConstraint::mapped)
                .toList();
    }

    private boolean isNamed(String inDatabase) {
        if (inDatabase.equalsIgnoreCase(name)) {
            return true;
        }
        String lower = inDatabase.toLowerCase(Locale.ROOT);
        String rest = lower.replaceAll(kind.affix, "");
        String prefix = table.toLowerCase(Locale.ROOT);
        if (rest.equals(lower) || !rest.startsWith(prefix)) {
            return false;
        }
        rest = rest.substring(prefix.length());
        return kind == ConstraintKind.PRIMARY_KEY ? rest.isEmpty() : listsColumns(rest);
    }

    /**
     * Returns whether this part of a constraint name consists of exactly the constraint's columns, in any order. The
     * longest column names are matched first, since one name may be part of another.
     */
    private boolean listsColumns(String text) {
        String rest = text + "_";
        for (String column : columns.stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .toList()) {
            String part = "_" + column.toLowerCase(Locale.ROOT) + "_";
            if (!rest.contains(part)) {
                return false;
            }
            rest = rest.replace(part, "_");
        }
        return rest.equals("_");
    }
}
