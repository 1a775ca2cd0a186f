package dev.forecheck.tabular.internal.table;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Recipe;
import dev.forecheck.tabular.Template;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** A file's column names, and the known column that each one feeds. */
public final class Header {
    public static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_NAME = 200;
    /** Normalising can take quadratic time. */
    private static final int LONGEST_COMPARED = 1000;

    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Map<String, Column> known = new HashMap<>();
    private final List<Column> columns;
    private final Recipe recipe;
    private final Set<String> inTemplates = new HashSet<>();
    private final Map<String, Column> copied = new HashMap<>();
    private final List<Column.Type> types = new ArrayList<>();
    private final List<String> plainNames = new ArrayList<>();
    private final Map<String, String> map;
    private final Map<String, String> plainMap = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<@Nullable Column> fed = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Fault> clashes = new ArrayList<>();

    public Header(List<Column> columns, Map<String, String> map, Recipe recipe) {
        this.columns = columns;
        this.recipe = recipe;
        for (Column column : columns) {
            Template template = recipe.templates().get(column.name());
            if (template != null) {
                template.columns().forEach(name -> inTemplates.add(plain(name)));
                if (Templates.isCopy(template)) {
                    copied.putIfAbsent(plain(template.columns().get(0)), column);
                }
            }
        }
        this.map = map;
        columns.forEach(column -> known.put(plain(column.name()), column));
        map.forEach((name, target) -> plainMap.put(plain(name), target));
        plainMap.remove("");
    }

    /** One spelling for names that differ only in case, spaces and punctuation. */
    private static String plain(String name) {
        return NOISE.matcher(Normalizer.normalize(Fault.shortened(name, LONGEST_COMPARED), Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    public List<Column> known() {
        return columns;
    }

    public boolean isAbsent() {
        return recipe.headerless();
    }

    /** How many known columns and templates the row would feed if it were the header. */
    int matches(RawRow row) {
        return (int) row.cells().stream()
                .filter(cell -> !isAbsent() && !cell.blank() && cell.text().length() <= LONGEST_NAME)
                .map(cell -> Escapes.unescape(cell.text()))
                .map(name -> inTemplates.contains(plain(name)) ? plain(name) : stored(target(name)))
                .filter(Objects::nonNull)
                .distinct()
                .count();
    }

    /** A column that the user mapped displaces one that merely has the name. */
    public void add(String name) {
        if (names.size() == MOST_COLUMNS) {
            throw FaultBuilder.of("limit.columns").with("columns", MOST_COLUMNS).toException();
        }
        Column column = name.length() > LONGEST_NAME ? null : target(name);
        Integer rival = column == null ? null : positions.get(column.name());
        names.add(Fault.shortened(name, LONGEST_NAME));
        fed.add(null);
        plainNames.add(plain(names.get(names.size() - 1)));
        Column readAs = column != null || name.isEmpty() ? column : copied.get(plainNames.get(names.size() - 1));
        types.add(readAs == null ? Column.Type.TEXT : readAs.type());
        if (column == null || (rival != null && stored(column) == null)) {
            return;
        }
        if (rival != null && isMapped(name) == isMapped(names.get(rival))) {
            clashes.add(FaultBuilder.of("ambiguous.columns")
                    .with("first", names.get(rival))
                    .with("second", name)
                    .with("field", column.name())
                    .withOption("map", List.of())
                    .build());
        } else if (rival == null || isMapped(name)) {
            if (rival != null) {
                fed.set(rival, null);
            }
            fed.set(names.size() - 1, column);
            positions.put(column.name(), names.size() - 1);
        }
    }

    /** Gives a column without a header its spreadsheet letter, once it turns out to hold something. */
    public void label(int position) {
        while (names.size() <= position) {
            add("");
        }
        if (names.get(position).isEmpty()) {
            String letter = CellReference.convertNumToColString(position);
            names.set(position, isAbsent() ? letter : "(" + letter + ")");
        }
    }

    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    public @Nullable Column column(int position) {
        return position < fed.size() ? fed.get(position) : null;
    }

    /** -1 if nothing feeds that column. */
    public int position(String column) {
        return positions.getOrDefault(column, -1);
    }

    public List<Fault> clashes() {
        return clashes;
    }

    public int width() {
        return names.size();
    }

    /** What a workbook's number in this column is wanted as. */
    public Column.Type typeAt(int position) {
        return position < types.size() ? types.get(position) : Column.Type.TEXT;
    }

    /** Of the header that is spelt like this, or else differs only in case, spaces and punctuation; or -1. */
    public int positionOfHeader(String name) {
        int exact = names.indexOf(name);
        return exact >= 0 || plain(name).isEmpty() ? exact : plainNames.indexOf(plain(name));
    }

    private @Nullable Column stored(@Nullable Column column) {
        return column == null || recipe.compared().contains(column.name()) ? null : column;
    }

    public boolean isMapped(String name) {
        return map.containsKey(name) || plainMap.containsKey(plain(name));
    }

    private @Nullable Column target(String name) {
        String plain = plain(name);
        return known.get(plain(map.getOrDefault(name, plainMap.getOrDefault(plain, plain))));
    }
}
