package dev.forecheck.tabular;

import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Holds the user's settings for reading files. A setting that is null is detected from the files.
 *
 * @param map maps a header to the name of a {@link Column}, or to the empty string if the header is to be ignored
 * @param decimal the decimal separator, which is a point or a comma
 * @param sheet the name of the worksheet to read, or its position counted from 1
 */
public record ReadOptions(
        Map<String, String> map,
        @Nullable Charset encoding,
        @Nullable Character delimiter,
        @Nullable Character decimal,
        @Nullable DateOrder dateOrder,
        @Nullable String sheet) {
    /** These options map no header and leave every setting to be detected. */
    public static final ReadOptions DETECT = new ReadOptions(Map.of(), null, null, null, null, null);
}
