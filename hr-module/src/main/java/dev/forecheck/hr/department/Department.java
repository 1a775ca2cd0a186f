package dev.forecheck.hr.department;

import dev.forecheck.hr.Hr;
import dev.forecheck.hr.HrRecord;
import dev.forecheck.platform.storage.Folded;
import dev.forecheck.platform.storage.Listed;
import dev.forecheck.platform.storage.Searched;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(schema = Hr.NAME, name = "departments")
public class Department extends HrRecord {
    String code;

    @Listed
    @Searched
    String name;

    @Listed
    @Nullable
    String parent;

    @Listed
    @Nullable
    String manager;

    @Folded({"name", "parent"})
    String foldedName;

    @Override
    public String key() {
        return code;
    }
}
