package dev.forecheck.platform.erasure;

import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Lets a {@link Resource} with {@link Personal} fields refuse to erase a record that the business still needs. */
public interface ErasureCheck<E extends StoredRecord> {
    /**
     * Returns the reasons against erasing this record now, which the caller gets as a 409. The record is locked, so no
     * other record can begin to refer to it meanwhile.
     */
    Uni<List<Violation>> checkErasure(E record);
}
