package dev.forecheck.platform.undo.internal;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An import that has stored something.
 *
 * @param file the name under which the file was uploaded, or null if it had none
 * @param history whether it ran with {@code history=true}
 */
public record PastImport(
        UUID id, String user, String resource, @Nullable String file, boolean history, int created, int updated) {}
