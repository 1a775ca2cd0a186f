package dev.forecheck.tabular.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.forecheck.tabular.Limits;
import dev.forecheck.tabular.internal.faults.ReadException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Objects;

/**
 * Stores a list of strings in a temporary file, at a cost of four bytes of memory each. They can be read in any
 * order, also while more are added. This class is not thread-safe.
 */
public final class DiskStringList implements Closeable {
    private static final int BLOCK_SIZE = 8192;
    private static final int CACHED_BLOCKS = 512;
    private static final int MAX_BYTES = 1 << 30;
    private static final int MAX_ENTRIES = 1 << 23;
    private static final byte LATIN_1 = 0;
    private static final byte UTF_16 = 1;

    private final FileChannel file;
    private final OutputStream out;
    private final Limits limits;
    private final byte[][] cachedBlocks = new byte[CACHED_BLOCKS][];
    private final int[] cachedBlockNumbers = new int[CACHED_BLOCKS];
    private int[] offsets = new int[1024];
    private int size;

    public DiskStringList(Path folder, Limits limits) throws IOException {
        this.file = FileChannel.open(
                Files.createTempFile(folder, "spool", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        this.out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
        this.limits = limits;
    }

    public void add(String text) throws IOException {
        boolean latin1 = isLatin1(text);
        byte[] bytes = latin1 ? text.getBytes(ISO_8859_1) : utf16Bytes(text);
        // The stored size needs its own limit, because a small workbook can repeat one long shared string in millions
        // of cells.
        if (size == MAX_ENTRIES || bytes.length >= MAX_BYTES - offsets[size]) {
            throw ReadException.tooLarge(limits);
        }
        // The file's last block grows by the string that is now written, so its cached copy is dropped as out of date.
        cachedBlockNumbers[offsets[size] / BLOCK_SIZE % CACHED_BLOCKS] = -1;
        out.write(latin1 ? LATIN_1 : UTF_16);
        out.write(bytes);
        if (size + 1 == offsets.length) {
            offsets = Arrays.copyOf(offsets, offsets.length * 2);
        }
        offsets[size + 1] = offsets[size] + 1 + bytes.length;
        size++;
    }

    public int size() {
        return size;
    }

    public int byteLength(int index) {
        return offsets[index + 1] - offsets[index];
    }

    public String get(int index) {
        byte[] bytes = new byte[byteLength(Objects.checkIndex(index, size))];
        int done = 0;
        while (done < bytes.length) {
            int position = offsets[index] + done;
            int count = Math.min(bytes.length - done, BLOCK_SIZE - position % BLOCK_SIZE);
            System.arraycopy(block(position / BLOCK_SIZE), position % BLOCK_SIZE, bytes, done, count);
            done += count;
        }
        return bytes[0] == LATIN_1
                ? new String(bytes, 1, bytes.length - 1, ISO_8859_1)
                : ByteBuffer.wrap(bytes, 1, bytes.length - 1).asCharBuffer().toString();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private byte[] block(int number) {
        int slot = number % CACHED_BLOCKS;
        if (cachedBlocks[slot] == null || cachedBlockNumbers[slot] != number) {
            ByteBuffer block = ByteBuffer.wrap(cachedBlocks[slot] == null ? new byte[BLOCK_SIZE] : cachedBlocks[slot]);
            try {
                out.flush();
                int count = 0;
                while (count >= 0 && block.hasRemaining()) {
                    count = file.read(block, (long) number * BLOCK_SIZE + block.position());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            cachedBlocks[slot] = block.array();
            cachedBlockNumbers[slot] = number;
        }
        return cachedBlocks[slot];
    }

    private static boolean isLatin1(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xff) {
                return false;
            }
        }
        return true;
    }

    /**
     * Encodes a string as raw UTF-16 code units. A charset would replace an unpaired surrogate before validation could
     * refuse it.
     */
    private static byte[] utf16Bytes(String text) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * text.length());
        bytes.asCharBuffer().put(text);
        return bytes.array();
    }
}
