package dev.forecheck.hr.leave;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;
import java.time.LocalDate;

/**
 * Finds holidays by date. The platform also uses this bean for rules that search {@link Holiday} in the same way
 * without naming a lookup class, so its name appears in their message keys and metric labels.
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
