package dev.forecheck.hr.hierarchy;

import dev.forecheck.hr.Hr;
import dev.forecheck.platform.storage.SqlLookup;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Loads, for a set of records, every link from them up to the top. All keys share that one map of folded keys. */
public abstract class Ancestors extends SqlLookup<String, Map<String, String>> {
    private final String sql;

    protected Ancestors(Hr hr, String table, String keyColumn, String parentColumn) {
        super(hr);
        this.sql = """
                with recursive up (child, parent) as (
                  select null::text collate "C", key collate "C" from unnest($1::text[]) key
                  union
                  select c.folded_key, p.folded_key from up
                  join %1$s c on c.folded_key = up.parent join %1$s p on p.%2$s = c.%3$s)
                select child, parent from up where child is not null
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
