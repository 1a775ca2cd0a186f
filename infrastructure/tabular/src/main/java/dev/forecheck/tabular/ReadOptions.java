package dev.forecheck.tabular;

import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about the files. Whatever is null is detected.
 *
 * @param map from a header to the name of a {@link Column}, or to the empty text to ignore it
 * @param sheet a name, or a position from 1
 */
public record ReadOptions(
        Map<String, String> map,
        @Nullable Charset encoding,
        @Nullable Character delimiter,
        @Nullable Character decimal,
        @Nullable DateOrder dateOrder,
        @Nullable String sheet) {
    public static final ReadOptions DETECT = new ReadOptions(Map.of(), null, null, null, null, null);
}
