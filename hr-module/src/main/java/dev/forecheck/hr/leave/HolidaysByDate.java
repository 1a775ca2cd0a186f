package dev.forecheck.hr.leave;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;
import java.time.LocalDate;

/**
 * Answers the rules on {@link Holiday} that it matches, and names them in messages and metrics.
 *
 * @deprecated Write {@code entity = Holiday.class} in an annotation, or call {@code loadEntities} in a validator.
 */
@Deprecated
@Singleton
public class HolidaysByDate extends EntityLookup<LocalDate, Holiday> {
    HolidaysByDate(Contexts contexts) {
        super(contexts, Holiday.class);
    }
}
