package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests how the character encoding of a text file is detected. */
class EncodingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8         | José/王伟/👩‍🎨
            UTF-16        | José/王伟
            UTF-16LE      | José
            UTF-16BE      | José
            x-UTF-16LE-BOM | José
            X-UTF-32LE-BOM | José
            windows-1252  | José
            windows-1252  | Müller/Straße/Genève/São Paulo/Århus/O’Brien/NESTLÉ®/€ 5/Nº 7
            windows-1250  | Wałęsa/Łódź/Dvořák/Černý/Śląsk
            windows-1254  | Yılmaz/Şahin/Doğan/İstanbul/Çağrı
            x-MacRoman    | José/Müller/Genève/Köln
            IBM850        | José/Müller/Straße/Köln
            windows-1251  | Иван Петров/Москва/Ольга Смирнова/Санкт-Петербург
            windows-1253  | Γιώργος Παπαδόπουλος/Αθήνα/Θεσσαλονίκη/Μαρία Οικονόμου
            GBK           | 王伟/北京科技有限公司/上海市/张敏
            Big5          | 陳大文/台北市中正區/臺灣電腦股份有限公司
            windows-31j   | 山田太郎/株式会社サンプル/東京都
            x-windows-874 | บริษัท ไทย/กรุงเทพมหานคร
            windows-1252  | Teë énôïçâü
            x-windows-949 | 김민수/서울특별시 강남구/주식회사 한국전자/이지은/대한민국 부산
            """)
    void textIsReadInItsOwnEncoding(String charset, String names) {
        assertThat(Sample.of(file(names, charset)).rows()).containsExactly(names.split("/"));
    }

    @Test
    void theWholeFileDecides() {
        byte[] file = file("plain ascii text/".repeat(4900) + "José", "windows-1252");
        assertThat(Sample.of(file).rows()).last().isEqualTo("José");
        assertThat(Sample.of(file).detected()).containsEntry("encoding", "windows-1252");
    }

    @Test
    void tooLittleTextIsAmbiguousUntilTheEncodingIsGiven() {
        byte[] file = file("Yılmaz", "windows-1254");
        assertThat(Sample.refusal(file).option()).isEqualTo("encoding");
        assertThat(Sample.refusal(file).suggestions()).contains("windows-1254");
        ReadOptions turkish = new ReadOptions(Map.of(), Charset.forName("windows-1254"), null, null, null, null);
        assertThat(Sample.of(file, turkish).rows()).containsExactly("Yılmaz");
    }

    @Test
    void aStrayByteInUtf8IsRefusedWithItsLine() {
        String mixed = new String("Zoë/".getBytes(UTF_8), ISO_8859_1) + "José/Müller";
        Fault fault = Sample.refusal(file(mixed, "ISO-8859-1"));
        assertThat(fault.key()).isEqualTo("ambiguous.mixedEncoding");
        assertThat(fault.params()).containsEntry("line", 3);
    }

    @Test
    void aWrongOptionIsRefusedRatherThanReplacingCharacters() {
        ReadOptions utf8 = new ReadOptions(Map.of(), UTF_8, null, null, null, null);
        assertThatThrownBy(() -> Sample.of(file("José", "windows-1252"), utf8)).hasMessageContaining("format.encoding");
    }

    private static byte[] file(String names, String charset) {
        return ("fullName\n" + names.replace('/', '\n') + "\n").getBytes(Charset.forName(charset));
    }

    @Test
    void aGuessAmongLatinPagesIsNoted() {
        Sample sample = Sample.of(file("Kovač", "windows-1250"));
        assertThat(sample.notes())
                .singleElement()
                .satisfies(note -> assertThat(note.suggestions()).contains("windows-1250"));
        assertThat(Sample.of(file("Müller/José", "windows-1252")).notes()).isEmpty();
    }

    @Test
    void aFewRepeatedCharactersProveNothing() {
        assertThat(Sample.refusal(file("亢柑档墩亢柑档墩亢柑档", "GBK")).suggestions()).contains("GB18030");
    }

    @ParameterizedTest
    @CsvSource({
        "茅台, GBK, true",
        "鲁迅, GBK, true",
        "Maß², windows-1252, true",
        "Ян, UTF-8, false",
        "Öz, UTF-8, false",
        "王伟, UTF-8, false"
    })
    void aNameThatIsUtf8ByChanceIsNoted(String name, String charset, boolean noted) {
        assertThat(Sample.of(file(name, charset)).keys().contains("ambiguous.guessedEncoding"))
                .isEqualTo(noted);
    }

    @Test
    void anUmlautInAChineseFileIsNoSignOfBig5() {
        assertThat(Sample.refusal(file("Müller 北京", "GBK")).suggestions()).contains("GB18030");
    }
}
