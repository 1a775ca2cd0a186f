package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.storage.StoredRecord;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets the single writes of a {@link Resource} with a lock run side by side. Each then shares that lock, and holds the
 * ones named here. Imports, Panache and commands inside your own transaction still hold the resource's lock alone.
 */
public interface NarrowLocks<E extends StoredRecord> {
    /** @param shared whether others may hold it at the same time, as long as they all share it */
    record Lock(String name, boolean shared) {}

    /** @param document as it was sent, with a patch merged in. It has not been checked, and may be any JSON */
    Stream<Lock> locks(JsonNode document, @Nullable E stored);
}
