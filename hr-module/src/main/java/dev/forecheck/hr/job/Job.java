package dev.forecheck.hr.job;

import dev.forecheck.hr.Hr;
import dev.forecheck.hr.HrRecord;
import dev.forecheck.platform.storage.Listed;
import dev.forecheck.platform.storage.Searched;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Entity
@Table(schema = Hr.NAME, name = "jobs")
public class Job extends HrRecord {
    public String code;

    @Listed
    @Searched
    String title;

    @Listed
    public @Nullable BigDecimal minSalary;

    @Listed
    public @Nullable BigDecimal maxSalary;

    @Override
    public String key() {
        return code;
    }
}
