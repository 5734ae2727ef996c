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
import org.mizan.core.units.Unit;
import org.mizan.core.units.UnitSystem;

/** The table of given data that declared inputs make. */
final class GivenData {

    private static final Messages MESSAGES = Messages.of(GivenData.class);

    private final List<List<Text>> rows = new ArrayList<>();
    private final UnitSystem units;

    private GivenData(UnitSystem units) {
        this.units = units;
    }

    static Block.Table table(Section file, List<Input<?>> inputs) {
        GivenData data = new GivenData(file.units());
        data.section(List.of(), file, inputs);
        return new Block.Table(
                Text.EMPTY, List.of(MESSAGES.text("given.quantity"), MESSAGES.text("given.value")), data.rows);
    }

    private void section(List<Text> labels, Section section, List<Input<?>> inputs) {
        for (Input<?> input : inputs) {
            section.find(input).ifPresent(value -> value(with(labels, input.label()), input.form(), value));
        }
    }

    private void value(List<Text> labels, Form<?> form, Object value) {
        if (value instanceof Section inner) {
            section(labels, inner, inner.inputs());
        } else if (form instanceof Form.Named<?> named) {
            for (Object element : (List<?>) value) {
                Form.Item<?> item = (Form.Item<?>) element;
                value(with(labels, Text.literal(item.name())), named.element(), item.value());
            }
        } else if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Section) {
            for (int i = 0; i < list.size(); i++) {
                value(with(labels, Text.literal(Integer.toString(i + 1))), form, list.get(i));
            }
        } else {
            rows.add(List.of(Text.join(" › ", labels), text(form, value)));
        }
    }

    private Text text(Form<?> form, Object value) {
        if (form instanceof Form.Amount amount) {
            return units.text((Double) value, amount.dimension());
        }
        if (value instanceof Site.At site) {
            return text(new Form.Pair(Dimension.LENGTH), site.coordinates());
        }
        if (value instanceof Site.Named site) {
            return Text.literal(site.name());
        }
        if (form instanceof Form.Pair pair && value instanceof Vec2 vector) {
            Unit unit = units.shown(pair.dimension());
            return new Text.Numeric("(" + unit.format(vector.x()) + ", " + unit.format(vector.y()) + ")");
        }
        if (form instanceof Form.Many<?> many) {
            return Text.list(((List<?>) value)
                    .stream().map(item -> text(many.element(), item)).toList());
        }
        if (value instanceof Boolean flag) {
            return MESSAGES.text(flag ? "given.yes" : "given.no");
        }
        return Text.literal(value instanceof Cell cell ? cell.typed() : value.toString());
    }

    private static List<Text> with(List<Text> labels, Text label) {
        return Stream.concat(labels.stream(), Stream.of(label)).toList();
    }
}
