package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests how the header, the delimiter and the data rows of a text file are found. */
class LayoutTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "code,fullName\n00123,\"Lee, Ann\"\nNA,Bob\n",
                "\uFEFFcode;fullName\r\n00123;Lee, Ann\r\nNA;Bob",
                "code\tfullName\r00123\tLee, Ann\rNA\tBob\r",
                "code|fullName\n00123|Lee, Ann\r\nNA|Bob\n\n\n",
                "sep=~\ncode~fullName\n00123~Lee, Ann\nNA~Bob\n",
                "Customers, as of May, 2024\n\n CODE ; Full_Name \n 00123 ;\u00a0Lee, Ann \n  \n;\nNA;Bob\n",
                "Code,A17\n,code,,Full Name,\n,00123,,\"Lee, Ann\",\n,NA,,Bob\n",
                "[code],[fullName]\n=\"00123\", \"Lee, Ann\" \nNA,Bob\n",
                "```csv\nfullName,code\n\"Lee, Ann\",00123\nfullName,code\nBob,NA\n```\n",
                "[{\"code\": \"00123\", \"full name\": \"Lee, Ann\"}, {\"full name\": \"Bob\", \"code\": \"NA\"}]",
                "{\"code\": \"00123\", \"fullName\": \"Lee, Ann\"}\n\n{\"code\": \"NA\", \"fullName\": \"Bob\"}\n"
            })
    void ordinaryLayoutsGiveTheSameRows(String file) {
        assertThat(Sample.of(file).rows()).containsExactly("00123|Lee, Ann", "NA|Bob");
    }

    @Test
    void rowsAreNumberedAsASpreadsheetShowsThem() {
        Sample sample = Sample.of("sep=,\nTitle\n\ncode,fullName\nA,\"two\nlines\"\n\nB,x\n");
        assertThat(sample.numbers()).containsExactly(4, 6);
        assertThat(sample.rows()).containsExactly("A|two\nlines", "B|x");
    }

    @Test
    void valuesAreNeverShifted() {
        assertThat(Sample.of("code,fullName,price\nA,Lee, Ann,\nB\nC,Cy,1\n").rows())
                .containsExactly("malformed_row.long", "malformed_row.short", "C|Cy|1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "code,fullName\nA,x\nB,\"Bob\nC,Cy\n",
                "code,fullName\nA,x\nB,\"Bob\" Ray\n",
                "code,fullName\nA,x\n\"B"
            })
    void brokenQuotesAreRefusedWithTheirRow(String file) {
        assertThat(Sample.refusal(file)).extracting(Fault::key, Fault::row).containsExactly("malformed_row.quote", 3);
    }

    @Test
    void nullIsNoValueButANameIsAName() {
        assertThat(Sample.of("code,fullName\nNULL,Null\n'NULL,'t Hooft\n#N/A,'=1\n")
                        .rows())
                .containsExactly("|Null", "NULL|'t Hooft", "format.cellError|=1");
    }

    @Test
    void unknownAndUnnamedColumnsAreListed() {
        assertThat(Sample.of(",code,Fax,\n0,A,1,\n").ignored()).containsExactly("(A)", "Fax");
    }

    @Test
    void aMappedColumnDisplacesOneOfTheSameName() {
        ReadOptions options = new ReadOptions(Map.of("kunden nr", "code", "price", ""), null, null, null, null, null);
        Sample sample = Sample.of("code,Kunden-Nr.,price\nold,new,1\n".getBytes(UTF_8), options);
        assertThat(sample.rows()).containsExactly("new");
        assertThat(sample.ignored()).containsExactly("code", "price");
    }

    @Test
    void twoColumnsForOneFieldClash() {
        assertThat(Sample.of("code,Code\nA,B\n").notes()).extracting(Fault::key).containsExactly("ambiguous.columns");
    }

    @Test
    void aForeignHeaderIsStillFound() {
        assertThat(Sample.of("Kunden, Mai\nNr;Firma;Ort;Land\n1;A;B;C\n").ignored())
                .containsExactly("Nr", "Firma", "Ort", "Land");
    }

    @Test
    void aTotalIsLeftOutOnlyIfItCannotBeARecord() {
        Sample sample = Sample.of("code,fullName,price\nA,x,1\nTotal,,1\n");
        assertThat(sample.rows()).containsExactly("A|x|1");
        assertThat(sample.notes()).extracting(Fault::key).containsExactly("malformed_row.total");
        assertThat(Sample.of("code,price\nTotal,1\n").rows()).containsExactly("Total|1");
    }

    @Test
    void jsonTellsAbsentFromNullAndKeepsNumbersExact() {
        assertThat(Sample.of(
                                "[{\"code\": 7, \"price\": 0.1000000000000000001}, {\"code\": \"NULL\", \"price\": null}, {\"code\": \"C\"}]")
                        .rows())
                .containsExactly("7|0.1000000000000000001", "NULL|", "C");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ~~                        | required.content
            [{"code": "A"}            | malformed_row.json
            [{"code": "A"}] x         | malformed_row.json
            {"code": "A", "code": 1}  | malformed_row.json
            [{"code": "A"}, 5]        | malformed_row.object
            %PDF-1.7                  | format.file
            <html><table>             | format.xls
            """)
    void aFileThatIsNotATableIsRefused(String file, String key) {
        assertThat(Sample.refusal(file).key()).isEqualTo(key);
    }

    @Test
    void theLimitOfRowsIsExact() {
        String atLimit = "code\n" + "A\n".repeat(Sample.LIMITS.rows());
        assertThat(Sample.of(atLimit).rows()).hasSize(Sample.LIMITS.rows());
        assertThat(Sample.refusal(atLimit + "B\n").key()).isEqualTo("limit.rows");
    }

    @Test
    void rowsThatDifferByEmptyCellsAreRead() {
        Sample uneven = Sample.of("code,fullName,price\nA,Ann\nB,Bob,1,,\nC,Cy,2\n");
        assertThat(uneven.rows()).containsExactly("A|Ann|", "B|Bob|1", "C|Cy|2");
        assertThat(uneven.keys()).containsExactly("malformed_row.ragged");
        assertThat(Sample.of("code;fullName\nA;Ann;\nB;Bob;\n").keys()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,2 items,3", "Grand Total,2,3", "Summe:,Anzahl: 2,3", "合计,共2条,3"})
    void aTotalMayFillEveryColumn(String last) {
        Sample sample = Sample.of("code,fullName,price\nA,x,1\nB,y,2\n" + last);
        assertThat(sample.rows()).hasSize(2);
        assertThat(sample.keys()).containsExactly("malformed_row.total");
    }

    @Test
    void aRecordMayBeCalledTotal() {
        assertThat(Sample.of("code,fullName,price\nA,x,1\nB,y,2\nTOTAL,Total Care,3")
                        .rows())
                .hasSize(3);
    }

    @Test
    void nullMarkersAndEscapingApostrophesAreRemoved() {
        assertThat(Sample.of("code,fullName\n'01234,\\N\n''01,'\\N\n").rows()).containsExactly("01234|", "'01|\\N");
    }

    @Test
    void tabsNeedNoQuoting() {
        assertThat(Sample.of("code\tfullName\nA\t\"Best\" pen\nB\t\"open\n").rows())
                .containsExactly("A|\"Best\" pen", "B|\"open");
        assertThat(Sample.of("code\tfullName\nA\t\"\"\"Best\"\" pen\"\n").rows())
                .containsExactly("A|\"Best\" pen");
    }

    @ParameterizedTest
    @CsvSource({"4.00638E+12, digits", "'4,9151E+12', digits", "########, hashes", "MÃ¼ller, encoding"})
    void corruptedTextIsKeptAndNoted(String text, String kind) {
        Sample sample = Sample.of("code;fullName\n" + text + ";São 4E+2");
        assertThat(sample.rows()).containsExactly(text + "|São 4E+2");
        assertThat(sample.keys()).containsExactly("damaged." + kind);
    }
}
