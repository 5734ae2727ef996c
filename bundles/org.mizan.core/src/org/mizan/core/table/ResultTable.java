package org.mizan.core.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.mizan.core.sheet.Block;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;

/**
 * One table of results. Cells under a heading with a unit are bare numbers, and the others carry their own.
 *
 * @param keys how many columns at the left say what a row is about
 * @param notes what to print under it, such as why a cell holds a dash
 */
public record ResultTable(Text caption, List<Heading> headings, List<List<Text>> rows, int keys, List<Text> notes) {

    private static final Messages MESSAGES = Messages.of(ResultTable.class);

    /**
     * The two lines above a column. Neighbours with the same title belong together, as x and y do.
     *
     * @param detail the component and the unit; it may be empty
     */
    public record Heading(Text title, Text detail) {

        static Heading of(Text title, Text part, String unit) {
            if (unit.isEmpty()) {
                return new Heading(title, part);
            }
            Text symbol = new Text.Numeric(unit);
            return new Heading(
                    title,
                    Text.EMPTY.equals(part)
                            ? MESSAGES.text("unit.alone", symbol)
                            : MESSAGES.text("unit", part, symbol));
        }

        /** Both lines as one. */
        public Text text() {
            return Text.EMPTY.equals(detail)
                    ? title
                    : Text.EMPTY.equals(title) ? detail : Text.join(" ", List.of(title, detail));
        }
    }

    /** The columns from {@code start} up to {@code end}, which share a title. */
    public record Span(int start, int end) {}

    /** A table that an analysis wrote itself. Short rows are filled up. */
    public static ResultTable of(Block.Table table) {
        int columns =
                table.rows().stream().mapToInt(List::size).reduce(table.header().size(), Math::max);
        return new ResultTable(
                table.caption(),
                filled(table.header(), columns, Text.EMPTY).stream()
                        .map(title -> new Heading(title, Text.EMPTY))
                        .toList(),
                table.rows().stream()
                        .map(row -> filled(row, columns, Text.EMPTY))
                        .toList(),
                Math.min(1, columns),
                List.of());
    }

    /** With a gap to write in for each result. */
    public ResultTable blank() {
        Text gap = new Text.Numeric("________");
        return new ResultTable(
                caption,
                headings,
                rows.stream()
                        .map(row -> filled(row.subList(0, keys), row.size(), gap))
                        .toList(),
                keys,
                List.of());
    }

    public List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= headings.size(); end++) {
            if (end <= keys
                    || end == headings.size()
                    || !headings.get(end).title().equals(headings.get(start).title())) {
                spans.add(new Span(start, end));
                start = end;
            }
        }
        return spans;
    }

    /** Whether a column holds numbers, which are set flush right. */
    public boolean numeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Text.Numeric)
                || column >= keys && !Text.EMPTY.equals(headings.get(column).detail());
    }

    /** The width that each column needs, with a gap after it, when text is measured like that. */
    public double[] widths(ToDoubleFunction<Text> measure, double gap) {
        double[] widths = new double[headings.size()];
        for (int column = 0; column < widths.length; column++) {
            double widest = measure.applyAsDouble(headings.get(column).detail());
            for (List<Text> row : rows) {
                widest = Math.max(widest, measure.applyAsDouble(row.get(column)));
            }
            widths[column] = widest + gap;
        }
        for (Span span : spans()) {
            double lacking = measure.applyAsDouble(headings.get(span.start()).title()) + gap - sum(widths, span);
            widths[span.start()] += Math.max(0, lacking);
        }
        return widths;
    }

    /** Tables no wider than that, where it can be done. Each repeats the key columns, and the last has the notes. Headings go on one line if they fit. */
    public List<ResultTable> split(double width, ToDoubleFunction<Text> measure, double gap) {
        if (spans().size() == headings.size()) {
            ResultTable plain = new ResultTable(
                    caption,
                    headings.stream()
                            .map(heading -> new Heading(heading.text(), Text.EMPTY))
                            .toList(),
                    rows,
                    keys,
                    notes);
            if (Arrays.stream(plain.widths(measure, gap)).sum() <= width) {
                return List.of(plain);
            }
        }
        double[] widths = widths(measure, gap);
        double room = width - sum(widths, new Span(0, keys));
        List<ResultTable> parts = new ArrayList<>();
        int start = keys;
        for (Span span : spans()) {
            if (span.start() > start && sum(widths, new Span(start, span.end())) > room) {
                parts.add(part(start, span.start(), List.of()));
                start = span.start();
            }
        }
        parts.add(part(start, headings.size(), notes));
        return parts;
    }

    private ResultTable part(int start, int end, List<Text> partNotes) {
        List<List<Text>> filled = rows.stream()
                .filter(row -> start == end || !row.subList(start, end).stream().allMatch(Text.EMPTY::equals))
                .map(row -> cut(row, start, end))
                .toList();
        return new ResultTable(caption, cut(headings, start, end), filled, keys, partNotes);
    }

    private <T> List<T> cut(List<T> row, int start, int end) {
        return Stream.concat(row.subList(0, keys).stream(), row.subList(start, end).stream())
                .toList();
    }

    private static double sum(double[] widths, Span span) {
        return Arrays.stream(widths, span.start(), span.end()).sum();
    }

    private static List<Text> filled(List<Text> cells, int count, Text filler) {
        return Stream.concat(cells.stream(), Stream.generate(() -> filler))
                .limit(count)
                .toList();
    }
}
