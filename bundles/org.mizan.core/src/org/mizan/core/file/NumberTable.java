package org.mizan.core.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.mizan.core.problem.Location;
import org.mizan.core.problem.ModelException;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;
import org.mizan.core.units.QuantityException;
import org.mizan.core.units.Unit;
import org.mizan.core.units.UnitSystem;

/** A CSV file of numbers as spreadsheets save it: any delimiter, a title and a header above, empty rows between. */
public final class NumberTable {

    private static final Messages MESSAGES = Messages.of(NumberTable.class);
    private static final Pattern NUMERIC = Pattern.compile("[-+−]?[.,٫]?\\p{Nd}.*");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[](.+)[)\\]]$");
    private static final Pattern DECIMAL_COMMA = Pattern.compile(".*\\d,(\\d{1,2}|\\d{4,})(\\D.*)?|\\D?0,\\d.*");

    private final String name;
    private final List<String> header;
    private final List<Row> rows;
    private final boolean decimalComma;

    private NumberTable(String name, List<String> header, List<Row> rows) {
        this.name = name;
        this.header = header;
        this.rows = rows;
        this.decimalComma =
                rows.stream().flatMap(row -> row.cells().stream()).anyMatch(DECIMAL_COMMA.asMatchPredicate());
    }

    /** A {@link ModelException} names the file and line at fault; its own location is left to the caller. */
    public static NumberTable read(Path path) {
        String name = String.valueOf(path.getFileName());
        List<Row> all = split(TextFiles.read(path), name);
        int first = 0;
        while (first < all.size() && !all.get(first).isNumeric()) {
            first++;
        }
        if (first == all.size()) {
            throw ModelException.badInput(Location.FILE, MESSAGES.text("csv.empty", name));
        }
        boolean headed = first > 0 && all.get(first - 1).cells().size() > 1;
        return new NumberTable(name, headed ? all.get(first - 1).cells() : List.of(), all.subList(first, all.size()));
    }

    public int width() {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    /**
     * One column, counted from 0, in SI. A number takes its own unit, or else that in the header, or else the model's.
     *
     * @param warnings told if the model's unit had to be assumed
     */
    public List<Double> column(int index, Dimension dimension, UnitSystem units, Consumer<Text> warnings) {
        long line = rows.get(0).line() - 1;
        try {
            Optional<Unit> unit = index < header.size() ? unitOf(header.get(index), dimension) : Optional.empty();
            UnitSystem columnUnits = unit.map(units::with).orElse(units);
            List<Double> values = new ArrayList<>();
            for (Row row : rows) {
                line = row.line();
                String cell = index < row.cells().size() ? row.cells().get(index) : "";
                values.add(columnUnits.parse(decimalComma ? withDecimalPoint(cell) : cell, dimension));
                if (unit.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1))) {
                    warnings.accept(MESSAGES.text(
                            "csv.noUnit", name, index + 1, units.base(dimension).symbol()));
                }
            }
            return values;
        } catch (QuantityException fault) {
            throw ModelException.badInput(Location.FILE, MESSAGES.text("csv.cell", name, line, fault.reason()))
                    .causedBy(fault);
        }
    }

    /** Whether the heading of a column, counted from 0, ends in a unit of that dimension. */
    public boolean isHeadedBy(int index, Dimension dimension) {
        if (index >= header.size()) {
            return false;
        }
        Matcher bracketed = BRACKETED.matcher(header.get(index));
        return (bracketed.find() ? Unit.find(bracketed.group(1), dimension) : unitOf(header.get(index), dimension))
                .isPresent();
    }

    /** Where commas mark decimals, a point before three digits groups them. */
    private static String withDecimalPoint(String cell) {
        return cell.replaceAll("(?<=[1-9]\\d{0,2})\\.(?=\\d{3}(?!\\d))", "").replace(',', '.');
    }

    private static Optional<Unit> unitOf(String heading, Dimension dimension) {
        Matcher bracketed = BRACKETED.matcher(heading);
        if (bracketed.find()) {
            return Optional.of(Unit.parse(bracketed.group(1), dimension));
        }
        String[] words = heading.split("[ _,]+");
        return words.length == 0 ? Optional.empty() : Unit.find(words[words.length - 1], dimension);
    }

    private static List<Row> split(String text, String name) {
        String last = text.lines()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .reduce("", (a, b) -> b);
        char delimiter = last.contains(";") ? ';' : last.contains("\t") ? '\t' : last.contains("؛") ? '؛' : ',';
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells =
                        new ArrayList<>(record.stream().map(TextFiles::trim).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.add(new Row(record.getRecordNumber(), cells));
                }
            }
        } catch (IOException | UncheckedIOException fault) {
            throw ModelException.badInput(Location.FILE, MESSAGES.text("csv.quotes", name))
                    .causedBy(fault);
        }
        return rows;
    }

    private record Row(long line, List<String> cells) {

        /** One number is enough, so that a first row with a slip in it is refused and not taken for the header. */
        boolean isNumeric() {
            return cells.size() > 1 && cells.stream().anyMatch(NUMERIC.asMatchPredicate());
        }
    }
}
