package dev.forecheck.hr.hierarchy;

import dev.forecheck.hr.Hr;
import dev.forecheck.platform.storage.SqlLookup;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Loads the ancestors of a set of records in a hierarchy, for the cycle check. Every requested key gets the same map,
 * which leads from a record to its nearest ancestor in that map, both as folded keys. The map holds only the requested
 * records and those where two paths to the root meet, so that its size does not depend on the depth of the hierarchy.
 */
public abstract class Ancestors extends SqlLookup<String, Map<String, String>> {
    private final String sql;

    protected Ancestors(Hr hr, String table, String keyColumn, String parentColumn) {
        super(hr);
        this.sql = """
                with recursive up (child, parent) as (
                  select null::text collate "C", key collate "C" from unnest($1::text[]) key
                  union
                  select c.folded_key, p.folded_key from up
                  join %1$s c on c.folded_key = up.parent join %1$s p on p.%2$s = c.%3$s),
                kept (key) as (select parent from up group by parent having count(*) > 1 or bool_or(child is null)),
                hop (child, parent) as (
                  select child, parent from up where child in (select key from kept)
                  union
                  select hop.child, p.folded_key from hop
                  join %1$s c on c.folded_key = hop.parent join %1$s p on p.%2$s = c.%3$s
                  where hop.parent not in (select key from kept))
                select child, parent from hop where parent in (select key from kept)
                """.formatted(table, keyColumn, parentColumn);
    }

    @Override
    public Uni<Map<String, Map<String, String>>> load(Set<String> keys) {
        return work().query(sql, (Object) keys.toArray(new String[0])).map(rows -> {
            Map<String, String> parents = new HashMap<>();
            rows.forEach(row -> parents.put(row.getString(0), row.getString(1)));
            return keys.stream().collect(Collectors.toMap(key -> key, key -> parents));
        });
    }
}
