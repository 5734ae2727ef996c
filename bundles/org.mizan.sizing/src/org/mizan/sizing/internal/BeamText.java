package org.mizan.sizing.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.input.Form;
import org.mizan.core.input.Section;
import org.mizan.core.result.Value;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;
import org.mizan.core.units.Unit;
import org.mizan.core.units.UnitSystem;
import org.mizan.strength.stock.CrossSection;
import org.mizan.strength.stock.Substance;

/**
 * A link at the position of its greatest stress, as the text of a beam model. Its outermost pins become the supports,
 * so that their reactions are the pins' forces; with only one, that is a fixed support.
 */
final class BeamText {
    private static final Messages MESSAGES = Messages.of(BeamText.class);
    private static final MathContext DIGITS = new MathContext(12);

    private final Assessment assessment;
    private final Bar bar;
    private final UnitSystem units;
    private final Snapshot snapshot;
    private final Diagram diagram;
    private final List<Diagram.Load> supports;

    BeamText(Assessment assessment, Bar bar, UnitSystem units) {
        this.assessment = assessment;
        this.bar = bar;
        this.units = units;
        snapshot = Bar.Measure.STRESS.of(assessment.peaks().get(bar)).snapshot();
        diagram = bar.diagram(snapshot);
        List<Diagram.Load> pins =
                diagram.loads().stream().filter(Diagram.Load::isPin).toList();
        supports = !pins.isEmpty()
                        && pins.get(0).x() < pins.get(pins.size() - 1).x()
                ? List.of(pins.get(0), pins.get(pins.size() - 1))
                : (pins.isEmpty() ? diagram.loads() : pins).stream().limit(1).toList();
    }

    String whole() {
        LinkEntry entry = bar.entry();
        List<String> lines = head();
        entry.strength()
                .find(Substance.LIBRARY)
                .ifPresent(name -> lines.add("library: "
                        + quoted(entry.strength()
                                .file()
                                .map(file -> file.resolveSibling(name))
                                .orElse(Path.of(name))
                                .toAbsolutePath()
                                .toString())));
        lines.add("section: " + written(entry.keys().get(CrossSection.SECTION)));
        lines.add("material: "
                + written(Keys.materialOwner(entry.keys(), entry.strength()).get(Substance.MATERIAL)));
        lines.addAll(loading());
        List<String> limits = new ArrayList<>();
        entry.limits()
                .normal(entry.material())
                .ifPresent(limit -> limits.add("stress: " + amount(limit.value(), Dimension.PRESSURE)));
        entry.limits()
                .shear(entry.material())
                .filter(limit -> bar.section().shearStress(1).isPresent())
                .ifPresent(limit -> limits.add("shear: " + amount(limit.value(), Dimension.PRESSURE)));
        if (!limits.isEmpty()) {
            lines.add("limits: " + braced(limits));
        }
        return String.join("\n", lines) + "\n";
    }

    /** With no section or material, which is enough for its diagrams. */
    String loadsOnly() {
        List<String> lines = head();
        lines.addAll(loading());
        return String.join("\n", lines) + "\n";
    }

    private List<String> head() {
        Text title = assessment
                .position(snapshot, units)
                .map(position -> MESSAGES.text("beam.titleAt", bar.name(), position))
                .orElse(MESSAGES.text("beam.title", bar.name()));
        return new ArrayList<>(List.of(
                "mizan: 1",
                "type: beam",
                "title: " + quoted(title.in(Locale.getDefault())),
                "units: {length: " + units.base(Dimension.LENGTH).symbol() + ", force: "
                        + units.base(Dimension.FORCE).symbol() + "}",
                "length: " + amount(diagram.length(), Dimension.LENGTH)));
    }

    private List<String> loading() {
        List<String> lines = new ArrayList<>(List.of("supports:"));
        for (Diagram.Load support : supports) {
            String type = supports.size() == 1 ? "fixed" : support == supports.get(0) ? "pin" : "roller";
            lines.add("  " + quoted(support.name()) + ": {type: " + type + ", at: "
                    + amount(support.x(), Dimension.LENGTH) + "}");
        }
        Map<String, List<String>> loads = new LinkedHashMap<>();
        for (Diagram.Load load : diagram.loads()) {
            add(loads, load.kind().isPresent() ? load.name() : "m " + load.name(), point(load));
        }
        add(loads, "qy", spread(Vec2::y, "up", "down"));
        add(loads, "qx", spread(Vec2::x, "right", "left"));
        lines.add("loads:");
        loads.forEach((name, keys) -> lines.add("  " + quoted(name) + ": " + braced(keys)));
        return lines;
    }

    private static void add(Map<String, List<String>> loads, String name, List<String> keys) {
        String free = name;
        while (loads.containsKey(free)) {
            free += "′";
        }
        if (!keys.isEmpty()) {
            loads.put(free, keys);
        }
    }

    /** Without the parts that a support gives as its reaction. */
    private List<String> point(Diagram.Load load) {
        double across = supports.contains(load) ? 0 : Results.clean(load.force().y(), Dimension.FORCE, bar, snapshot);
        double along = load == supports.get(0) ? 0 : Results.clean(load.force().x(), Dimension.FORCE, bar, snapshot);
        boolean clamped = supports.size() == 1 && load.x() == supports.get(0).x();
        double couple = clamped ? 0 : Results.clean(load.couple(), Dimension.TORQUE, bar, snapshot);
        List<String> keys = new ArrayList<>();
        if (across != 0) {
            keys.add("force: " + amount(Math.abs(across), Dimension.FORCE) + (across > 0 ? ", direction: up" : ""));
        }
        if (along != 0) {
            keys.add("axial: " + amount(along, Dimension.FORCE));
        }
        if (couple != 0) {
            keys.add("couple: " + amount(couple, Dimension.TORQUE));
        }
        if (!keys.isEmpty()) {
            keys.add(0, "at: " + amount(load.x(), Dimension.LENGTH));
        }
        return keys;
    }

    private List<String> spread(ToDoubleFunction<Vec2> part, String positive, String negative) {
        double length = diagram.length();
        double start =
                Results.clean(part.applyAsDouble(diagram.atStart()) * length, Dimension.FORCE, bar, snapshot) / length;
        double end =
                Results.clean(part.applyAsDouble(diagram.atEnd()) * length, Dimension.FORCE, bar, snapshot) / length;
        int sign = start + end > 0 ? 1 : -1;
        return start == 0 && end == 0
                ? List.of()
                : List.of(
                        "intensity: " + amount(sign * start, Dimension.STIFFNESS),
                        "end_intensity: " + amount(sign * end, Dimension.STIFFNESS),
                        "direction: " + (sign > 0 ? positive : negative));
    }

    /** The keys as they were read, with the size that was found in place of {@code find}. */
    private String written(Section section) {
        return braced(section.inputs().stream()
                .filter(section::has)
                .map(input -> input.key() + ": " + written(input.form(), section.get(input)))
                .toList());
    }

    private String written(Form<?> form, Object value) {
        if (value instanceof Section section) {
            return written(section);
        }
        if (form instanceof Form.Many<?> many) {
            return ((List<?>) value)
                    .stream().map(item -> written(many.element(), item)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (form instanceof Form.Pair pair && value instanceof Vec2 both) {
            return "[" + amount(both.x(), pair.dimension()) + ", " + amount(both.y(), pair.dimension()) + "]";
        }
        if (form instanceof Form.Amount size) {
            return amount((Double) value, size.dimension());
        }
        return bar.section()
                .found()
                .filter(found -> "find".equalsIgnoreCase(value.toString()))
                .map(found -> found.value() instanceof Value.Amount size
                        ? amount(size.si(), size.dimension())
                        : quoted(((Value.Word) found.value()).code()))
                .orElse(quoted(value.toString()));
    }

    private String amount(double si, Dimension dimension) {
        Unit unit = units.shown(dimension);
        return (new BigDecimal(unit.fromSi(si), DIGITS).stripTrailingZeros().toPlainString() + " " + unit.symbol())
                .strip();
    }

    private static String braced(List<String> keys) {
        return "{" + String.join(", ", keys) + "}";
    }

    /** Users' text stays text, whatever is in it. */
    private static String quoted(String text) {
        if (text.matches("\\p{Alpha}\\w*")) {
            return text;
        }
        return text.codePoints()
                .mapToObj(point -> point == '"' || point == '\\'
                        ? "\\" + (char) point
                        : Character.isISOControl(point)
                                ? String.format(Locale.ROOT, "\\x%02x", point)
                                : Character.toString(point))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
