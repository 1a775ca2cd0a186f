package dev.forecheck.embeddedpostgres;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Generates a random secret once, and keeps it in a file that only its owner can read. */
public final class SecretFile {
    private static final SecureRandom RANDOM = new SecureRandom();

    private SecretFile() {}

    public static String readOrCreate(Path file) {
        try {
            if (!Files.exists(file)) {
                create(file);
            }
            String secret = Files.readString(file).strip();
            if (secret.isEmpty()) {
                throw new IllegalStateException(
                        file + " is empty. Put the secret back, or delete the file to get a new one.");
            }
            return secret;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read or write " + file, e);
        }
    }

    /**
     * Writes a secret to a temporary file and renames it, so that the file appears complete or not at all. Only the
     * owner can read a temporary file, from the moment it is created.
     */
    private static void create(Path file) throws IOException {
        byte[] secret = new byte[24];
        RANDOM.nextBytes(secret);
        Path temporaryFile = Files.createTempFile(
                Folders.createPrivate(requireNonNull(file.toAbsolutePath().getParent())), "secret", null);
        try (FileChannel channel = FileChannel.open(temporaryFile, StandardOpenOption.WRITE)) {
            channel.write(StandardCharsets.US_ASCII.encode(HexFormat.of().formatHex(secret) + "\n"));
            channel.force(true);
        }
        try {
            Files.move(temporaryFile, file);
        } catch (java.nio.file.FileAlreadyExistsException anotherProcessWasFirst) {
            Files.delete(temporaryFile);
        }
    }
}
