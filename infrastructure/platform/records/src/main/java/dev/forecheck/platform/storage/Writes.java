package dev.forecheck.platform.storage;

import static java.util.Objects.requireNonNull;

import io.vertx.sqlclient.Tuple;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the statements that insert, update or delete any number of one table's records. The statement that changes the
 * records also writes their audit entries. Only the platform needs this type.
 */
public final class Writes<E extends StoredRecord> {
    private static final String WITH_FLAGS = withFlags("");

    private final Table<E> table;
    private final String resource;
    private final List<Attribute> columns;
    private final String insert;
    private final String insertWithoutWaiting;
    private final String update;
    private final String delete;

    public Writes(Table<E> table, String resource) {
        this.table = table;
        this.resource = resource;
        this.columns = table.columns.stream().filter(Attribute::writable).toList();
        String audited = ", audited as (insert into " + table.schema
                + ".audit (action, resource, caller, folded_key, record_key, before, after, issuer, subject)"
                + " select $2::text, $3::text, u.* from unnest($4::text[], $5::text[], $6::text[], $7::text[], $8::text[], $9::text[], $10::text[]) u)";

        String lines = insertLines(table.lines, 11 + columns.size());
        String inserting = audited + lines + " insert into " + table.name + " (" + Table.columnList("", columns)
                + ") select u.* from " + unnestSql(columns, 11);
        this.insert = WITH_FLAGS + inserting;
        this.insertWithoutWaiting = withFlags(", set_config('lock_timeout', '100ms', true)") + inserting;
        this.update = WITH_FLAGS + audited + lines + updateSql(columns, 11);
        this.delete = WITH_FLAGS + audited + " delete from " + table.name + " using flags where folded_key = any($5)";
    }

    /**
     * Builds the statement that inserts and audits new records. The result is empty if there are no revisions.
     *
     * @param history whether the database's own business checks, such as the credit limit, are skipped, as they are for
     *     a historical record
     */
    public List<Statement> insert(List<Revision<E>> revisions, boolean history) {
        return revisions.isEmpty()
                ? List.of()
                : List.of(new Statement(insert, auditAndRowArguments(revisions, "create", history)));
    }

    /** Builds an insert statement that fails after 100 ms if it has to wait for a lock. */
    public List<Statement> insertWithoutWaiting(List<Revision<E>> revisions) {
        return List.of(new Statement(insertWithoutWaiting, auditAndRowArguments(revisions, "create", false)));
    }

    /**
     * Builds the statements that update and audit records, and replace their lines. The caller must have locked the
     * records.
     */
    public List<Statement> update(List<Revision<E>> revisions, String action, boolean history) {
        if (revisions.isEmpty()) {
            return List.of();
        }
        Statement rows = new Statement(update, auditAndRowArguments(revisions, action, history));
        Table.Lines lines = table.lines;
        if (lines == null) {
            return List.of(rows);
        }
        String clear =
                WITH_FLAGS + " delete from " + lines.name() + " using flags where " + lines.owner() + " = any($2)";
        return List.of(
                new Statement(
                        clear,
                        Tuple.tuple()
                                .addString(flag(history))
                                .addValue(column(revisions, r -> table.foldedKey(r.record())))),
                rows);
    }

    public List<Statement> delete(List<Revision<E>> revisions, boolean history) {
        return delete(revisions, "delete", history);
    }

    public List<Statement> delete(List<Revision<E>> revisions, String action, boolean history) {
        return List.of(new Statement(delete, auditArguments(revisions, action, history)));
    }

    /** Builds the statement that recomputes only the hidden columns of these records, and writes no audit entry. */
    public List<Statement> derive(List<E> records) {
        records.forEach(table::derive);
        List<Attribute> hidden =
                columns.stream().filter(column -> !column.shown()).toList();
        Tuple arguments = Tuple.tuple().addString(flag(false));
        hidden.forEach(column -> arguments.addValue(column.values(records)));
        return List.of(new Statement(WITH_FLAGS + updateSql(hidden, 2), arguments));
    }

    private String updateSql(List<Attribute> given, int firstParameter) {
        List<Attribute> changeable =
                given.stream().filter(column -> !column.equals(table.id)).toList();
        return " update " + table.name + " r set (" + Table.columnList("", changeable) + ") = row("
                + Table.columnList("u.", changeable) + ") from " + unnestSql(given, firstParameter)
                + " where r.folded_key = u.folded_key";
    }

    private static String unnestSql(List<Attribute> given, int firstParameter) {
        return "flags, unnest(" + parameters(given, firstParameter) + ") u(" + Table.columnList("", given) + ")";
    }

    private Tuple auditAndRowArguments(List<Revision<E>> revisions, String action, boolean history) {
        List<E> records = revisions.stream().map(Revision::record).toList();
        records.forEach(table::derive);
        Tuple arguments = auditArguments(revisions, action, history);
        columns.forEach(column -> arguments.addValue(column.values(records)));
        Table.Lines lines = table.lines;
        if (lines != null) {
            List<Object> all = new ArrayList<>();
            List<String> owners = new ArrayList<>();
            List<Integer> positions = new ArrayList<>();
            for (E record : records) {
                int position = 0;
                for (Object line : (List<?>) requireNonNull(lines.list().get(record))) {
                    all.add(line);
                    owners.add(table.foldedKey(record));
                    positions.add(position++);
                }
            }
            arguments.addValue(owners.toArray(new String[0])).addValue(positions.toArray(new Integer[0]));
            lines.columns().forEach(column -> arguments.addValue(column.values(all)));
        }
        return arguments;
    }

    private Tuple auditArguments(List<Revision<E>> revisions, String action, boolean history) {
        return Tuple.tuple()
                .addString(flag(history))
                .addString(action)
                .addString(resource)
                .addValue(column(revisions, Revision::user))
                .addValue(column(revisions, revision -> table.foldedKey(revision.record())))
                .addValue(column(revisions, revision -> revision.record().key()))
                .addValue(column(revisions, Revision::before))
                .addValue(column(revisions, Revision::after))
                .addValue(column(revisions, Revision::issuer))
                .addValue(column(revisions, Revision::subject));
    }

    private @Nullable String[] column(List<Revision<E>> revisions, Function<Revision<E>, @Nullable String> value) {
        return revisions.stream().map(value).toArray(String[]::new);
    }

    /**
     * Returns the {@code with} clause that opens every write and sets two flags for the transaction. The flag
     * {@code forecheck.audited} keeps the trigger that audits all other SQL from recording these changes a second time,
     * and {@code forecheck.history} tells triggers whether to skip their business checks.
     */
    private static String withFlags(String moreSettings) {
        return "with flags as (select set_config('forecheck.audited', 'on', true), set_config('forecheck.history', $1, true)"
                + moreSettings + ")";
    }

    private static String flag(boolean history) {
        return history ? "on" : "off";
    }

    private static String insertLines(Table.@Nullable Lines lines, int firstParameter) {
        return lines == null
                ? ""
                : ", lines as (insert into " + lines.name() + " (" + lines.owner() + ", " + lines.position() + ", "
                        + Table.columnList("", lines.columns()) + ") select u.* from flags, unnest($" + firstParameter
                        + "::text[], $"
                        + (firstParameter + 1) + "::int4[], " + parameters(lines.columns(), firstParameter + 2)
                        + ") u)";
    }

    private static String parameters(List<Attribute> columns, int firstParameter) {
        return IntStream.range(0, columns.size())
                .mapToObj(i -> columns.get(i).parameter(firstParameter + i))
                .collect(Collectors.joining(", "));
    }
}
