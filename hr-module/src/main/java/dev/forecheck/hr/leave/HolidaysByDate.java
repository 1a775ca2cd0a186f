package dev.forecheck.hr.leave;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;
import java.time.LocalDate;

@Singleton
public class HolidaysByDate extends EntityLookup<LocalDate, Holiday> {
    HolidaysByDate(Contexts contexts) {
        super(contexts, Holiday.class);
    }
}
