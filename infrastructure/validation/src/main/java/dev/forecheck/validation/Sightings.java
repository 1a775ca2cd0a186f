package dev.forecheck.validation;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * Remembers unique values, so that a file judged in several runs still has its duplicates found. A value costs a
 * 128-bit fingerprint and a number, however long it is. Not thread-safe.
 */
public final class Sightings {
    private final MessageDigest digest;
    private long[] prints = new long[2 * 64];
    /** A slot's number plus one; zero marks a free slot. */
    private int[] numbers = new int[64];

    private int size;

    public Sightings() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Records the value under a number of zero or more if it is new, and returns the number of its first sighting. */
    public int first(String value, int number) {
        ByteBuffer print = ByteBuffer.wrap(digest.digest(value.getBytes(StandardCharsets.UTF_8)));
        if (size >= numbers.length / 4 * 3) {
            grow();
        }
        return first(print.getLong(), print.getLong(), number);
    }

    private int first(long high, long low, int number) {
        int mask = numbers.length - 1;
        int slot = (int) low & mask;
        while (numbers[slot] != 0) {
            if (prints[2 * slot] == high && prints[2 * slot + 1] == low) {
                return numbers[slot] - 1;
            }
            slot = (slot + 1) & mask;
        }
        prints[2 * slot] = high;
        prints[2 * slot + 1] = low;
        numbers[slot] = number + 1;
        size++;
        return number;
    }

    private void grow() {
        long[] oldPrints = prints;
        int[] oldNumbers = numbers;
        prints = new long[2 * oldPrints.length];
        numbers = new int[2 * oldNumbers.length];
        size = 0;
        for (int slot = 0; slot < oldNumbers.length; slot++) {
            if (oldNumbers[slot] != 0) {
                first(oldPrints[2 * slot], oldPrints[2 * slot + 1], oldNumbers[slot] - 1);
            }
        }
    }
}
