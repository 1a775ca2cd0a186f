package dev.forecheck.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.jspecify.annotations.Nullable;

/**
 * Remembers unique values, so that a file judged in several runs still has its duplicates found. A value costs a
 * 128-bit fingerprint and a number, however long it is. Not thread-safe.
 */
public final class Sightings {
    /** A fingerprint, and then its number plus one. Zero there marks a free slot. */
    private static final int SLOT_BYTES = 20;

    private static final int NUMBER_OFFSET = 16;
    private static final int MAX_BYTES_IN_HEAP = SLOT_BYTES << 15;

    private final MessageDigest digest;
    private final @Nullable Path folder;
    private ByteBuffer table = ByteBuffer.allocate(64 * SLOT_BYTES);
    private int size;

    public Sightings() {
        this(null);
    }

    /** @param folder where more than some 25,000 values are kept instead of in the heap. Its calls then block */
    public Sightings(@Nullable Path folder) {
        this.folder = folder;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Records the value under a number of zero or more if it is new, and returns the number of its first sighting. */
    public int first(String value, int number) {
        ByteBuffer fingerprint = ByteBuffer.wrap(digest.digest(value.getBytes(StandardCharsets.UTF_8)));
        if (size >= table.capacity() / SLOT_BYTES / 4 * 3) {
            grow();
        }
        return first(fingerprint.getLong(), fingerprint.getLong(), number);
    }

    private int first(long high, long low, int number) {
        int slot = ((int) low & (table.capacity() / SLOT_BYTES - 1)) * SLOT_BYTES;
        while (table.getInt(slot + NUMBER_OFFSET) != 0) {
            if (table.getLong(slot) == high && table.getLong(slot + Long.BYTES) == low) {
                return table.getInt(slot + NUMBER_OFFSET) - 1;
            }
            slot = (slot + SLOT_BYTES) % table.capacity();
        }
        table.putLong(slot, high).putLong(slot + Long.BYTES, low).putInt(slot + NUMBER_OFFSET, number + 1);
        size++;
        return number;
    }

    private void grow() {
        ByteBuffer old = table;
        int bytes = Math.multiplyExact(2, old.capacity());
        table = folder == null || bytes <= MAX_BYTES_IN_HEAP
                ? ByteBuffer.allocate(bytes)
                : mapTemporaryFile(folder, bytes);
        size = 0;
        for (int slot = 0; slot < old.capacity(); slot += SLOT_BYTES) {
            if (old.getInt(slot + NUMBER_OFFSET) != 0) {
                first(old.getLong(slot), old.getLong(slot + Long.BYTES), old.getInt(slot + NUMBER_OFFSET) - 1);
            }
        }
    }

    /** The zeros are written first, so that a full disk is an exception here and not a fault in some later access. */
    private static ByteBuffer mapTemporaryFile(Path folder, int bytes) {
        try (FileChannel file = FileChannel.open(
                Files.createTempFile(folder, "sightings", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            ByteBuffer zeros = ByteBuffer.allocate(1 << 16);
            while (file.position() < bytes) {
                file.write(zeros.clear());
            }
            return file.map(FileChannel.MapMode.READ_WRITE, 0, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
