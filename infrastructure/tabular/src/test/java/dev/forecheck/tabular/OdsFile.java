package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes OpenDocument spreadsheets for tests, from the XML of their cells. */
final class OdsFile {
    private OdsFile() {}

    static byte[] of(String... tables) throws IOException {
        return zip("content.xml", content(String.join("", tables)));
    }

    static String content(String tables) {
        String namespaces = Stream.of("office", "table", "text", "style")
                .map(name -> " xmlns:%1$s='urn:oasis:names:tc:opendocument:xmlns:%1$s:1.0'".formatted(name))
                .collect(Collectors.joining());
        return """
                <office:document-content%s xmlns:calcext='urn:calcext'><office:automatic-styles>
                <style:style style:name='hidden'><style:table-properties table:display='false'/></style:style>
                </office:automatic-styles><office:body><office:spreadsheet>%s</office:spreadsheet></office:body>
                </office:document-content>""".formatted(namespaces, tables);
    }

    static byte[] zip(String name, String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry(name);
            entry.setTime(0);
            zip.putNextEntry(entry);
            zip.write(content.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    static String table(String name, String... rows) {
        return "<table:table table:name='" + name + "'>" + String.join("", rows) + "</table:table>";
    }

    static String row(String... cells) {
        return "<table:table-row>" + String.join("", cells) + "</table:table-row>";
    }

    static String text(String text) {
        return cell("office:value-type='string'", text);
    }

    static String cell(String attributes, String shown) {
        return "<table:table-cell " + attributes + ">" + (shown == null ? "" : "<text:p>" + shown + "</text:p>")
                + "</table:table-cell>";
    }

    /** Adds attributes to the outermost element. */
    static String with(String attributes, String element) {
        return element.replaceFirst(">", " " + attributes + ">");
    }
}
