package dev.forecheck.embeddedpostgres;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Who runs PostgreSQL, which refuses to run as root. */
enum ServerAccount {
    OWN(List.of()),
    /** Root in a user namespace: no privileges and another id, yet still the owner of root's files. */
    UNPRIVILEGED_ROOT(List.of("unshare", "--user")),
    /** For root where namespaces are forbidden, as in most containers. It must be able to reach the data folder. */
    NOBODY(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));

    private static final int NOBODY_ID = 65534;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> commandPrefix;

    ServerAccount(List<String> commandPrefix) {
        this.commandPrefix = commandPrefix;
    }

    static boolean isRoot() {
        return "root".equals(System.getProperty("user.name"));
    }

    /** A server that root starts takes its files over, after which their owner could not start the service. */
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

    /** Makes a folder and all in it this account's, also after a start under the other. */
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

    /** Fails with the program's output unless it succeeds. */
    void run(String... command) throws IOException {
        // A file, not a pipe: the server that pg_ctl leaves behind would keep a pipe open.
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
