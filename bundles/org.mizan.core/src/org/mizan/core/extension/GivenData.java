package org.mizan.core.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.input.Cell;
import org.mizan.core.input.Form;
import org.mizan.core.input.Input;
import org.mizan.core.input.Section;
import org.mizan.core.input.Site;
import org.mizan.core.sheet.Block;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;
import org.mizan.core.units.Numbers;
import org.mizan.core.units.Unit;
import org.mizan.core.units.UnitSystem;

/** The tables of given data that declared inputs make: one for the single values, and one for each set of things. */
final class GivenData {

    private static final Messages MESSAGES = Messages.of(GivenData.class);
    private static final int MOST_COLUMNS = 5;
    private static final int MOST_LISTED = 12;
    private static final int MOST_IN_A_CELL = 3;

    private final UnitSystem units;

    private GivenData(UnitSystem units) {
        this.units = units;
    }

    static List<Block.Table> tables(Section file, List<Input<?>> inputs) {
        GivenData data = new GivenData(file.units());
        List<Block.Table> tables = new ArrayList<>();
        List<List<Text>> singles = new ArrayList<>();
        for (Input<?> input : inputs.stream().filter(file::has).toList()) {
            Object value = file.get(input);
            if (value instanceof List<?> list
                    && !list.isEmpty()
                    && list.get(0) instanceof Form.Item<?> first
                    && first.value() instanceof Section) {
                tables.add(data.things(
                        input,
                        list.stream().<Form.Item<?>>map(Form.Item.class::cast).toList()));
            } else if (value instanceof Section group && given(group).count() > MOST_IN_A_CELL) {
                tables.add(table(
                        input.label(),
                        given(group)
                                .map(key -> List.of(key.label(), data.text(key.form(), group.get(key))))
                                .toList()));
            } else {
                singles.add(List.of(input.label(), data.text(input.form(), value)));
            }
        }
        if (!singles.isEmpty()) {
            tables.add(table(Text.EMPTY, singles));
        }
        return tables;
    }

    private static Block.Table table(Text caption, List<List<Text>> rows) {
        return new Block.Table(caption, List.of(MESSAGES.text("given.quantity"), MESSAGES.text("given.value")), rows);
    }

    /** A column for each key, or one for them all if that would be too many. */
    private Block.Table things(Input<?> heading, List<Form.Item<?>> items) {
        List<Section> sections =
                items.stream().map(item -> (Section) item.value()).toList();
        List<Text> labels = sections.stream()
                .flatMap(GivenData::given)
                .map(Input::label)
                .distinct()
                .toList();
        boolean wide = labels.size() > MOST_COLUMNS;
        List<List<Text>> rows = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Section section = sections.get(i);
            Stream<Text> cells = wide
                    ? Stream.of(text(heading.form(), section))
                    : labels.stream().map(label -> cell(section, label));
            rows.add(Stream.concat(Stream.of(Text.literal(items.get(i).name())), cells)
                    .toList());
        }
        Stream<Text> columns = wide ? Stream.of(MESSAGES.text("given.data")) : labels.stream();
        return new Block.Table(
                heading.label(),
                Stream.concat(Stream.of(MESSAGES.text("given.name")), columns).toList(),
                rows);
    }

    private Text cell(Section section, Text label) {
        return given(section)
                .filter(input -> input.label().equals(label))
                .findFirst()
                .map(input -> text(input.form(), section.get(input)))
                .orElse(Text.EMPTY);
    }

    private Text text(Form<?> form, Object value) {
        if (value instanceof Section section) {
            return Text.clauses(given(section)
                    .map(input -> labelled(input.label(), nested(input.form(), section.get(input))))
                    .toList());
        }
        if (form instanceof Form.Named<?> named) {
            return Text.clauses(((List<?>) value)
                    .stream()
                            .<Form.Item<?>>map(Form.Item.class::cast)
                            .map(item -> labelled(Text.literal(item.name()), nested(named.element(), item.value())))
                            .toList());
        }
        if (form instanceof Form.Many<?> many) {
            List<?> list = (List<?>) value;
            Text shown = Text.list(list.stream()
                    .limit(MOST_LISTED)
                    .map(item -> nested(many.element(), item))
                    .toList());
            return list.size() > MOST_LISTED ? MESSAGES.text("given.more", shown, list.size() - MOST_LISTED) : shown;
        }
        return single(form, value);
    }

    private Text nested(Form<?> form, Object value) {
        return value instanceof Section || value instanceof List
                ? MESSAGES.text("given.nested", text(form, value))
                : text(form, value);
    }

    private Text single(Form<?> form, Object value) {
        if (form instanceof Form.Amount amount) {
            return units.text((Double) value, amount.dimension());
        }
        if (form instanceof Form.Pair pair) {
            return pair((Vec2) value, pair.dimension());
        }
        if (value instanceof Site site) {
            return site instanceof Site.At at
                    ? pair(at.coordinates(), Dimension.LENGTH)
                    : Text.literal(((Site.Named) site).name());
        }
        if (value instanceof Boolean flag) {
            return MESSAGES.text(flag ? "given.yes" : "given.no");
        }
        return Text.literal(value instanceof Cell cell ? cell.typed() : value.toString());
    }

    private Text pair(Vec2 vector, Dimension dimension) {
        Unit unit = units.shown(dimension);
        return new Text.Numeric("(" + Numbers.format(unit.fromSi(vector.x())) + ", "
                + Numbers.format(unit.fromSi(vector.y())) + ") " + unit.symbol());
    }

    private static Text labelled(Text label, Text value) {
        return MESSAGES.text("given.labelled", label, value);
    }

    private static Stream<Input<?>> given(Section section) {
        return section.inputs().stream().filter(section::has);
    }
}
