package dev.forecheck.embeddedpostgres;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the operating system account that runs PostgreSQL, because PostgreSQL refuses to run as root. */
enum ServerAccount {
    /** A user other than root runs PostgreSQL under their own account. */
    OWN(List.of()),
    /**
     * Root runs PostgreSQL in a user namespace. The process has no privileges and another user id there, but still owns
     * root's files.
     */
    UNPRIVILEGED_ROOT(List.of("unshare", "--user")),
    /**
     * Root runs PostgreSQL as the user {@code nobody} where user namespaces are forbidden, as in most containers. That
     * user must be able to reach the data folder.
     */
    NOBODY(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));

    private static final int NOBODY_ID = 65534;

    // The command prefix is immutable although its type is List, because every constant passes List.of.
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> commandPrefix;

    ServerAccount(List<String> commandPrefix) {
        this.commandPrefix = commandPrefix;
    }

    static boolean isRoot() {
        return "root".equals(System.getProperty("user.name"));
    }

    /**
     * Throws if root is about to use another user's data folder. A server that root starts takes ownership of its
     * files, after which their owner could no longer start the service.
     */
    static void requireDataOwner(Path dataDir) throws IOException {
        Path cluster = dataDir.resolve("postgres");
        if (!isRoot() || !Files.exists(cluster)) {
            return;
        }
        Path lock = dataDir.resolve("lock");
        boolean handedToNobodyByRoot =
                ownerOf(cluster) == NOBODY_ID && !(Files.exists(lock) && ownerOf(lock) == NOBODY_ID);
        if (ownerOf(cluster) != 0 && !handedToNobodyByRoot) {
            throw new IllegalStateException(
                    "Run it as the user " + Files.getOwner(cluster).getName() + ", whose data " + dataDir + " is.");
        }
    }

    static ServerAccount detect() {
        if (!isRoot()) {
            return OWN;
        }
        return Stream.of(UNPRIVILEGED_ROOT, NOBODY)
                .filter(ServerAccount::isUsable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "As root, the embedded PostgreSQL needs unshare or setpriv. Start as another user."));
    }

    /**
     * Makes this account the owner of a folder and its contents, which an earlier start may have given to root's other
     * account. It does nothing for a user other than root.
     */
    void takeOwnership(Path folder) throws IOException {
        int id = this == NOBODY ? NOBODY_ID : 0;
        if (this == OWN) {
            return;
        }
        if (this == NOBODY) {
            Folders.setPermissions(requireNonNull(folder.getParent()), "rwx--x--x");
        }
        if (ownerOf(folder) != id) {
            for (Path path : Folders.deepestFirst(folder)) {
                Files.setAttribute(path, "unix:uid", id, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    /** Runs a program under this account, and throws an exception with the program's output if it fails. */
    void run(String... command) throws IOException {
        // The output goes to a file, because the server that pg_ctl leaves running would keep a pipe open.
        Path output = Files.createTempFile("forecheck", ".out");
        try {
            ProcessBuilder builder = new ProcessBuilder(
                    Stream.concat(commandPrefix.stream(), Stream.of(command)).toList());
            builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("FORECHECK"));
            builder.environment().put("LC_ALL", "C");
            builder.directory(requireNonNull(output.getRoot()).toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            if (builder.start().onExit().join().exitValue() != 0) {
                throw new IOException(command[0] + " failed as " + this + ": "
                        + new String(Files.readAllBytes(output), StandardCharsets.UTF_8));
            }
        } finally {
            output.toFile().delete();
        }
    }

    private boolean isUsable() {
        try {
            run("true");
            return true;
        } catch (IOException refused) {
            return false;
        }
    }

    private static int ownerOf(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:uid");
    }
}
