package dev.forecheck.platform.tests.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.Transfer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;

/** The base of the tests of imports and exports. A target is a resource and a query, like {@code tools?dryRun=true}. */
@Tag("slow")
public abstract class FileTransferTest extends PlatformTest {
    /** This key stands for each {@code ~} in a file or a route, and keeps one test's records apart from another's. */
    final String own = key();

    /** Returns a file of so many members. */
    String members(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> own + i + ",Shop,Ulm\n")
                .collect(Collectors.joining("", "code,name,city\n", ""));
    }

    String file(String template) {
        return template.replace("~", own);
    }

    Answer send(String target, String template) {
        return send(api, target, template);
    }

    Answer send(Api caller, String target, String template) {
        return caller.send(
                "POST", "/api/rental/imports/" + file(target), file(template).getBytes(UTF_8));
    }

    Answer send(String target, byte[] file) {
        return api.send("POST", "/api/rental/imports/" + target, file);
    }

    /** Sends a form, whose parts are given as names and contents in turn. */
    Answer sendParts(Api caller, String target, String... parts) {
        return new Transfer(caller)
                .sendParts(
                        "rental/" + file(target),
                        Stream.of(parts).map(this::file).toArray(String[]::new));
    }

    byte[] export(String target) {
        return new Transfer(api).export("rental/" + file(target));
    }

    Answer get(String route) {
        return api.get("/api/rental/" + file(route));
    }

    int stored(String table) {
        return Integer.parseInt(
                sql.run("select count(*) from rental." + table + " where folded_key like lower('" + own + "%')"));
    }

    void masterData() {
        send("members", "code,name\n~C,Shop ~\n").expect(200);
        send("tools", "tag,name,rate\n~P,Saw ~,10\n").expect(200);
    }
}
