package dev.forecheck.platform.tests.files;

import static dev.forecheck.testing.Transfer.counts;
import static dev.forecheck.testing.Transfer.errors;
import static dev.forecheck.testing.Transfer.readUntil;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Sql;
import dev.forecheck.testing.Transfer;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LargeImportTest extends FileTransferTest {

    @Test
    void statementsGrowWithChunksNotRows() {
        long few =
                sql.statementsOf(() -> send("members?dryRun=true", members(10)).expect(200));
        long many = sql.statementsOf(
                () -> send("members?dryRun=true", members(5000)).expect(200));

        assertThat(many).isEqualTo(few).isBetween(3L, 15L);
    }

    @Test
    void errorsOfAllChunksAreCountedAndTheFirstThousandListed() {
        String file = IntStream.range(0, 11_000)
                .mapToObj(i -> own + i + ",,Ulm\n")
                .collect(Collectors.joining("", "code,name,city\n", ""));
        Answer report = send("members", file).expect(422);

        assertThat(report.at("/errorCount")).isEqualTo("11000");
        assertThat(errors(report)).hasSize(1000).endsWith("file:1001 name name required");
    }

    @Test
    void aRaceLostInALaterChunkIsAnOrdinaryErrorAndOthersAreAnsweredMeanwhile() throws SQLException {
        CompletableFuture<Answer> report;
        try (Sql.Rival rival = holdingMember(own + "5001")) {
            report = AtOnce.inBackground(() -> send("members", members(5002)));
            sql.awaitWaiting(1);
            get("members/~0").expect(404);
            given.member("");
            rival.commit();
        }

        assertThat(errors(report.join())).containsExactly("file:5003 code code not_unique");
        assertThat(stored("members")).isOne();
    }

    @Test
    void aDisconnectMidwayStoresNothing() throws IOException {
        String file = members(11_000);
        try (Sql.Rival rival = holdingMember(own + "5001")) {
            try (Socket client = begin(file, file.length())) {
                readUntil(client, "\"done\":5000");
                sql.awaitWaiting(1);
            }
        }

        // This waits at the first key until the abandoned transaction has ended.
        assertThat(counts(send("members", members(1)))).isEqualTo("created 1");
        assertThat(stored("members")).isOne();
    }

    @Test
    void anUploadCutShortStoresNothing() throws IOException {
        String file = members(3);
        try (Socket client = begin(file, file.length() + 100L)) {
            client.shutdownOutput();
            assertThat(client.getInputStream().readAllBytes()).isEmpty();
        }

        assertThat(counts(send("members", file))).isEqualTo("created 3");
    }

    @Test
    void limitsAreNamed() throws IOException {
        try (Socket client = begin("", 200_000_001)) {
            readUntil(client, "HTTP/1.1 413");
        }
        assertThat(send("members", "code\n" + "a\n".repeat(1_000_001))
                        .expect(413)
                        .at("/detail"))
                .contains("1000000 rows");
    }

    @Test
    void aWorkbookThatUnpacksBeyondTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] megabyte = new byte[1_000_000];
            for (int i = 0; i < 201; i++) {
                zip.write(megabyte);
            }
        }

        assertThat(send("members", workbook.toByteArray()).expect(413).at("/detail"))
                .contains("200 MB");
    }

    private Sql.Rival holdingMember(String code) {
        return sql.holding(
                "insert into rental.members (folded_key, search, code, name, banned) values (lower('%s'), '', '%1$s', 'Rival', false)"
                        .formatted(code));
    }

    /** Sends a file of members and leaves the events to be read. Closing the socket is a disconnect. */
    private Socket begin(String file, long announcedBytes) throws IOException {
        return new Transfer(api).begin("rental/members", file, announcedBytes);
    }
}
