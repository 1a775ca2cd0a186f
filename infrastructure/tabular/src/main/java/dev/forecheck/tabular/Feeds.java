package dev.forecheck.tabular;

import static java.util.Objects.requireNonNull;

import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.Templates;
import dev.forecheck.tabular.internal.values.CellParser;
import dev.forecheck.tabular.internal.values.Conventions;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@link Feed} of each known column. They follow the header, which in JSON grows from row to row. */
final class Feeds {

    private final Header header;
    private final List<Column> columns;
    private final Recipe recipe;
    private final Map<String, Feed> feeds = new HashMap<>();
    private List<Feed> surveyed = List.of();
    private int width = -1;

    Feeds(Header header, List<Column> columns, Recipe recipe) {
        this.header = header;
        this.columns = columns;
        this.recipe = recipe;
    }

    @Nullable
    Feed of(String column) {
        refresh();
        return feeds.get(column);
    }

    Collection<Feed> all() {
        refresh();
        return feeds.values();
    }

    /** The numbers and dates from which the file's formats are told. */
    List<Feed> surveyed() {
        refresh();
        return surveyed;
    }

    Cell emptied(Cell cell) {
        return recipe.empty().isEmpty() || !recipe.empty().contains(Cell.trim(cell.text())) ? cell : Cell.EMPTY;
    }

    /** What the recipe itself gives and its column cannot take. */
    Stream<Fault> unreadableConstants(Conventions conventions) {
        return all().stream()
                .flatMap(feed -> Stream.of(
                                unreadable(
                                        "set",
                                        feed,
                                        Stream.of(feed)
                                                .filter(any -> feed.positions().isEmpty())
                                                .map(any -> feed.shaped(feed.given(none -> Cell.ABSENT)))
                                                .filter(any -> feed.source() != null),
                                        conventions),
                                unreadable(
                                        "default",
                                        feed,
                                        Stream.ofNullable(feed.fallback()).map(feed::shaped),
                                        conventions),
                                unreadable("replace", feed, feed.replacements().values().stream(), conventions))
                        .flatMap(Function.identity()));
    }

    private static Stream<Fault> unreadable(String option, Feed feed, Stream<Cell> cells, Conventions conventions) {
        return cells.flatMap(cell -> Stream.ofNullable(
                        CellParser.read(cell, feed.column().type(), conventions).fault()))
                .map(fault -> FaultBuilder.from(fault)
                        .with("field", feed.column().name())
                        .withOption(option, List.of())
                        .build());
    }

    private void refresh() {
        if (width == header.width()) {
            return;
        }
        width = header.width();
        columns.forEach(column -> feeds.put(column.name(), direct(column)));
        Feed fullName = feeds.get(Recipe.FULL_NAME);
        if (fullName != null && fullName.feeds()) {
            for (String name : Recipe.NAME_PARTS) {
                feeds.computeIfPresent(
                        name,
                        (any, own) -> own.source() != null && !isChosen(fullName)
                                ? own
                                : feed(
                                        own.column(),
                                        fullName.positions(),
                                        row -> part(
                                                fullName.shaped(fullName.given(row)),
                                                Recipe.NAME_PARTS.indexOf(name))));
            }
        }
        surveyed = columns.stream()
                .filter(column -> column.type() == Column.Type.DATE || column.isNumeric())
                .filter(column -> !recipe.compared().contains(column.name()))
                .map(column -> requireNonNull(feeds.get(column.name())))
                .filter(Feed::feeds)
                .toList();
    }

    private boolean isChosen(Feed feed) {
        return recipe.templates().containsKey(feed.column().name())
                || feed.positions().stream()
                        .anyMatch(position -> header.isMapped(header.names().get(position)));
    }

    private Feed direct(Column column) {
        Template template = recipe.templates().get(column.name());
        List<Integer> named = template == null
                ? List.of()
                : template.columns().stream().map(header::positionOfHeader).toList();
        if (template != null && named.isEmpty()) {
            Cell constant = constant(column, template.literals().get(0));
            return feed(column, named, row -> constant);
        }
        // With two files, the key's template may be meant for the other one.
        if (template != null && named.stream().anyMatch(position -> position >= 0)) {
            return feed(
                    column,
                    named.stream().filter(position -> position >= 0).toList(),
                    row -> Templates.fill(
                            template,
                            named.stream()
                                    .map(position -> emptied(row.apply(position)))
                                    .toList()));
        }
        int position = header.position(column.name());
        return position < 0
                ? feed(column, List.of(), null)
                : feed(column, List.of(position), row -> emptied(row.apply(position)));
    }

    private Feed feed(Column column, List<Integer> positions, @Nullable Function<IntFunction<Cell>, Cell> source) {
        String fallback = recipe.defaults().get(column.name());
        Map<String, Cell> replacements = new HashMap<>();
        recipe.replacements()
                .getOrDefault(column.name(), Map.of())
                .forEach((from, to) -> replacements.put(Feed.fold(from), constant(column, to)));
        boolean percent = recipe.percent().contains(column.name())
                || (recipe.shares().contains(column.name())
                        && positions.size() == 1
                        && Cell.typed(header.names().get(positions.get(0))).hasPercentSign());
        return new Feed(
                column, positions, source, fallback == null ? null : constant(column, fallback), replacements, percent);
    }

    /** A number as JSON writes it means the same in every file. */
    private static Cell constant(Column column, String text) {
        String trimmed = Cell.trim(text);
        if (column.isNumeric() && trimmed.matches("-?[0-9]+(\\.[0-9]+)?")) {
            return new Cell(Cell.Kind.NUMBER, trimmed);
        }
        return column.type() == Column.Type.JSON ? Cell.typed(trimmed) : new Cell(Cell.Kind.LITERAL, trimmed);
    }

    /** Splits {@code Last, First}, or else at the last space. One word is a last name. */
    private static Cell part(Cell fullName, int index) {
        if (fullName.meansNothing() || fullName.isError()) {
            return fullName;
        }
        String name = Cell.trim(fullName.shown());
        int comma = Math.max(name.indexOf(','), name.indexOf('，'));
        int cut = comma < 0 ? name.length() - 1 : comma;
        while (comma < 0 && cut >= 0 && !Character.isSpaceChar(name.charAt(cut))) {
            cut--;
        }
        boolean before = (comma < 0) == (index == 0);
        return new Cell(
                Cell.Kind.LITERAL, Cell.trim(before ? name.substring(0, Math.max(0, cut)) : name.substring(cut + 1)));
    }
}
