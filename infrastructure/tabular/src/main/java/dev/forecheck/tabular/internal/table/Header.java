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

/** Holds a file's column names, and maps each of them to the expected column that takes its values. */
public final class Header {
    public static final int MAX_COLUMNS = 16_384;
    private static final int MAX_NAME_LENGTH = 200;
    /** Names are truncated to this length before Unicode normalization, which can take quadratic time. */
    private static final int MAX_NORMALIZED_LENGTH = 1000;

    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Map<String, Column> knownByName = new HashMap<>();
    private final List<Column> columns;
    private final Recipe recipe;
    private final Set<String> namesInTemplates = new HashSet<>();

    /**
     * This map leads from a normalized header to the expected column that merely copies that header's cells, because
     * the user's template for it is a single placeholder such as <code>{Name}</code>.
     */
    private final Map<String, Column> copyTargets = new HashMap<>();

    private final List<Column.Type> types = new ArrayList<>();
    private final List<String> normalizedNames = new ArrayList<>();
    private final Map<String, String> userMap;
    private final Map<String, String> normalizedUserMap = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<@Nullable Column> columnsByPosition = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Fault> clashes = new ArrayList<>();

    public Header(List<Column> columns, Map<String, String> userMap, Recipe recipe) {
        this.columns = columns;
        this.recipe = recipe;
        for (Column column : columns) {
            Template template = recipe.templates().get(column.name());
            if (template != null) {
                template.columns().forEach(name -> namesInTemplates.add(normalize(name)));
                if (Templates.isSingleColumn(template)) {
                    copyTargets.putIfAbsent(normalize(template.columns().get(0)), column);
                }
            }
        }
        this.userMap = userMap;
        columns.forEach(column -> knownByName.put(normalize(column.name()), column));
        userMap.forEach((name, target) -> normalizedUserMap.put(normalize(name), target));
        normalizedUserMap.remove("");
    }

    /** Normalizes a name, so that names are equal if they differ only in case, spaces and punctuation. */
    private static String normalize(String name) {
        return NOT_ALPHANUMERIC
                .matcher(Normalizer.normalize(Fault.shortened(name, MAX_NORMALIZED_LENGTH), Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    public List<Column> knownColumns() {
        return columns;
    }

    /** Returns whether the user has said that the file has no header row. */
    public boolean isAbsent() {
        return recipe.headerless();
    }

    /**
     * Counts how many of the expected columns, and of the headers that the user's value templates name, a row would
     * match if it were the header.
     */
    int countMatches(RawRow row) {
        return countMatches(
                row.cells().stream().map(cell -> Escapes.unescape(cell.text())).toList());
    }

    /**
     * Counts how many of the expected columns, and of the headers that the user's value templates name, these headers
     * match.
     */
    public int countMatches(List<String> headers) {
        return (int) headers.stream()
                .filter(name -> !isAbsent() && !name.isEmpty() && name.length() <= MAX_NAME_LENGTH)
                .map(name -> namesInTemplates.contains(normalize(name))
                        ? normalize(name)
                        : unlessComparedOnly(targetColumn(name)))
                .filter(Objects::nonNull)
                .distinct()
                .count();
    }

    /**
     * Appends a header and maps it to its expected column. If two headers match the same column, one that the user
     * mapped explicitly wins over one that only has the column's name. Two of equal rank are recorded as a clash,
     * unless the column's values are only compared with computed ones and never stored, as an order's total is.
     */
    public void add(String name) {
        if (names.size() == MAX_COLUMNS) {
            throw FaultBuilder.of("limit.columns").with("columns", MAX_COLUMNS).toException();
        }
        Column column = name.length() > MAX_NAME_LENGTH ? null : targetColumn(name);
        Integer earlierPosition = column == null ? null : positions.get(column.name());
        names.add(Fault.shortened(name, MAX_NAME_LENGTH));
        columnsByPosition.add(null);
        normalizedNames.add(normalize(names.get(names.size() - 1)));
        Column readAs =
                column != null || name.isEmpty() ? column : copyTargets.get(normalizedNames.get(names.size() - 1));
        types.add(readAs == null ? Column.Type.TEXT : readAs.type());
        if (column == null || (earlierPosition != null && unlessComparedOnly(column) == null)) {
            return;
        }
        if (earlierPosition != null && isMapped(name) == isMapped(names.get(earlierPosition))) {
            clashes.add(FaultBuilder.of("ambiguous.columns")
                    .with("first", names.get(earlierPosition))
                    .with("second", name)
                    .with("field", column.name())
                    .withOption("map", List.of())
                    .build());
        } else if (earlierPosition == null || isMapped(name)) {
            if (earlierPosition != null) {
                columnsByPosition.set(earlierPosition, null);
            }
            columnsByPosition.set(names.size() - 1, column);
            positions.put(column.name(), names.size() - 1);
        }
    }

    /**
     * Names a column that has no header after its spreadsheet letter. It is called once the column turns out to hold a
     * value.
     */
    public void nameByLetter(int position) {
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

    /** Returns the expected column that the header at this position maps to, or null if there is none. */
    public @Nullable Column column(int position) {
        return position < columnsByPosition.size() ? columnsByPosition.get(position) : null;
    }

    /** Returns the position of the header that maps to this expected column, or -1 if there is none. */
    public int position(String column) {
        return positions.getOrDefault(column, -1);
    }

    public List<Fault> clashes() {
        return clashes;
    }

    public int width() {
        return names.size();
    }

    /**
     * Returns the type in which the cells at this position are needed, or text if it is unknown. The type decides
     * whether a workbook's number is read as a number, a date or its displayed text.
     */
    public Column.Type typeAt(int position) {
        return position < types.size() ? types.get(position) : Column.Type.TEXT;
    }

    /**
     * Returns the position of the header with exactly this name, or else of one that differs only in case, spaces and
     * punctuation. The result is -1 if there is neither.
     */
    public int positionOfHeader(String name) {
        int exact = names.indexOf(name);
        return exact >= 0 || normalize(name).isEmpty() ? exact : normalizedNames.indexOf(normalize(name));
    }

    private @Nullable Column unlessComparedOnly(@Nullable Column column) {
        return column == null || recipe.compared().contains(column.name()) ? null : column;
    }

    /** Returns whether the user's option {@code map} has an entry for this header. */
    public boolean isMapped(String name) {
        return userMap.containsKey(name) || normalizedUserMap.containsKey(normalize(name));
    }

    /** Returns the expected column that a header of this name would map to, or null if there is none. */
    public @Nullable Column targetColumn(String name) {
        String normalized = normalize(name);
        return knownByName.get(
                normalize(userMap.getOrDefault(name, normalizedUserMap.getOrDefault(normalized, normalized))));
    }
}
