package dev.forecheck.hr.leave;

import dev.forecheck.hr.Hr;
import dev.forecheck.hr.HrRecord;
import dev.forecheck.platform.storage.Listed;
import dev.forecheck.platform.storage.Searched;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.LocalDate;

@Entity
@Table(schema = Hr.NAME, name = "holidays")
public class Holiday extends HrRecord {
    @Column(name = "day")
    LocalDate date;

    @Listed
    @Searched
    String name;

    @Override
    public String key() {
        return date.toString();
    }
}
