package dev.forecheck.app.files;

import static dev.forecheck.app.files.Transfer.counts;
import static dev.forecheck.app.files.Transfer.errors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forecheck.platform.database.Databases;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LargeImportTest extends FilesTest {
    @Inject
    Databases databases;

    @Test
    void statementsGrowWithChunksNotRows() {
        long few = sql.statementsOf(() -> files().send("sales/customers?dryRun=true", Transfer.customers(own, 10))
                .expect(200));
        long many = sql.statementsOf(() -> files().send("sales/customers?dryRun=true", Transfer.customers(own, 5000))
                .expect(200));

        assertThat(many).isEqualTo(few).isBetween(3L, 15L);
    }

    @Test
    void errorsOfAllChunksAreCountedAndTheFirstThousandListed() {
        String file = IntStream.range(0, 11_000)
                .mapToObj(i -> own + i + ",,DE\n")
                .collect(Collectors.joining("", "code,name,country\n", ""));
        Answer report = files().send("sales/customers", file).expect(422);

        assertThat(report.at("/errorCount")).isEqualTo("11000");
        assertThat(errors(report)).hasSize(1000).endsWith("file:1001 name name required");
    }

    @Test
    void aRaceLostInALaterChunkIsAnOrdinaryErrorAndOthersAreAnsweredMeanwhile() throws SQLException {
        CompletableFuture<Answer> report;
        try (Connection rival = holdingCustomer(own + "5001")) {
            report =
                    CompletableFuture.supplyAsync(() -> files().send("sales/customers", Transfer.customers(own, 5002)));
            awaitBlockedImport();
            get("sales/customers/~0").expect(404);
            given.customer("");
            rival.commit();
        }

        assertThat(errors(report.join())).containsExactly("file:5003 code code not_unique");
        assertThat(stored("sales.customers")).isOne();
    }

    @Test
    void aDisconnectMidwayStoresNothing() throws IOException, SQLException {
        String file = Transfer.customers(own, 11_000);
        try (Connection rival = holdingCustomer(own + "5001")) {
            try (Socket client = files().begin("sales/customers", file, file.length())) {
                Transfer.readUntil(client, "\"done\":5000");
                awaitBlockedImport();
            }
            rival.rollback();
        }

        // This waits at the first key until the abandoned transaction has ended.
        assertThat(counts(files().send("sales/customers", Transfer.customers(own, 1))))
                .isEqualTo("created 1");
        assertThat(stored("sales.customers")).isOne();
    }

    @Test
    void anUploadCutShortStoresNothing() throws IOException {
        String file = Transfer.customers(own, 3);
        try (Socket client = files().begin("sales/customers", file, file.length() + 100L)) {
            client.shutdownOutput();
            assertThat(client.getInputStream().readAllBytes()).isEmpty();
        }

        assertThat(counts(files().send("sales/customers", file))).isEqualTo("created 3");
    }

    @Test
    void limitsAreNamed() throws IOException {
        try (Socket client = files().begin("sales/customers", "", 200_000_001)) {
            Transfer.readUntil(client, "HTTP/1.1 413");
        }
        assertThat(send("sales/customers", "code\n" + "a\n".repeat(1_000_001))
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

        assertThat(files().send("sales/customers", workbook.toByteArray())
                        .expect(413)
                        .at("/detail"))
                .contains("200 MB");
    }

    private Connection holdingCustomer(String code) throws SQLException {
        Connection connection = databases.jdbc("sales").getConnection();
        connection.setAutoCommit(false);
        try (Statement insert = connection.createStatement()) {
            insert.execute(
                    "insert into sales.customers (folded_key, search, code, name, country, blocked) values (lower('%s'), '', '%1$s', 'Rival', 'DE', false)"
                            .formatted(code));
        }
        return connection;
    }

    private void awaitBlockedImport() {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !sql.run("select count(*) from pg_stat_activity where wait_event = 'transactionid'")
                        .equals("0"));
    }
}
