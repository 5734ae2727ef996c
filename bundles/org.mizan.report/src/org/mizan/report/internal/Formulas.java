package org.mizan.report.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mizan.core.drawing.Colour;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Expr;
import org.mizan.core.units.Dimension;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Sets steps, balances and checks as displayed formulas, broken over lines at their signs. */
final class Formulas {

    private static final double SIZE = 10.5;
    private static final double INDENT = 14;
    private static final double ROOM = Fo.WIDTH - INDENT;
    /** Round each line, for the parts of letters that stick out of their boxes. */
    private static final double BLEED = 1.5;
    /** How much further in the rest of a broken sum starts. */
    private static final double HANG = 14;
    /** TeX of fewer characters than this is not measured to see whether it fits a line. */
    private static final int SURELY_SHORT = 60;

    private final Fo fo;
    private final Tex tex;

    private record Line(double indent, String tex) {}

    Formulas(Fo fo, Tex tex) {
        this.fo = fo;
        this.tex = tex;
    }

    void step(Block.Step step) {
        Expr.Symbol result = step.result();
        chain(
                Tex.symbol(result),
                List.of(
                        terms(step.expression(), false),
                        terms(step.expression(), true),
                        List.of(tex.quantity(result.value(), result.dimension()))));
    }

    void balance(Block.Balance balance) {
        chain(
                Tex.symbol(balance.name()),
                List.of(terms(balance.expression(), false), terms(balance.expression(), true), List.of("0")));
    }

    void check(Block.Check check) {
        List<List<String>> sides = new ArrayList<>(stages(check.demand(), check.dimension(), ""));
        sides.addAll(stages(check.capacity(), check.dimension(), check.holds() ? "\\leq " : ">"));
        write(lines("", sides, 0), true);
    }

    /** Formula = numbers = value, after that sign. */
    private List<List<String>> stages(Expr expression, Dimension dimension, String sign) {
        List<List<String>> stages = distinct(List.of(
                terms(expression, false),
                terms(expression, true),
                List.of(tex.quantity(expression.value(), dimension))));
        return IntStream.range(0, stages.size())
                .mapToObj(i -> after(i == 0 ? sign : "=", stages.get(i)))
                .toList();
    }

    private void chain(String name, List<List<String>> stages) {
        List<List<String>> shown = distinct(stages).stream()
                .filter(stage -> !stage.equals(List.of(name)))
                .map(stage -> after("=", stage))
                .toList();
        write(lines(name, shown, Math.min(width(name), ROOM / 4)), false);
    }

    private List<String> terms(Expr expression, boolean numbers) {
        return new Terms(tex, numbers, piece -> piece.length() < SURELY_SHORT || width(piece) < ROOM).of(expression);
    }

    /** A stage that only repeats the one before is left out. */
    private static List<List<String>> distinct(List<List<String>> stages) {
        return IntStream.range(0, stages.size())
                .filter(i -> i == 0 || !stages.get(i).equals(stages.get(i - 1)))
                .mapToObj(stages::get)
                .toList();
    }

    private static List<String> after(String sign, List<String> terms) {
        return Stream.concat(Stream.of(sign + terms.get(0)), terms.stream().skip(1))
                .toList();
    }

    /** A stage starts a line of its own unless the whole of it fits after a stage that was not broken. */
    private static List<Line> lines(String start, List<List<String>> stages, double align) {
        List<Line> lines = new ArrayList<>();
        Line line = new Line(0, start);
        for (int stage = 0; stage < stages.size(); stage++) {
            List<String> terms = stages.get(stage);
            boolean brokenBefore = line.indent() > align && stage < stages.size() - 1;
            if (stage > 0 && (brokenBefore || !fits(line, String.join("", terms)))) {
                lines.add(line);
                line = new Line(align, "{}");
            }
            for (int i = 0; i < terms.size(); i++) {
                if (i > 0 && !fits(line, terms.get(i))) {
                    lines.add(line);
                    line = new Line(align + HANG, "{}");
                }
                line = new Line(line.indent(), line.tex() + terms.get(i));
            }
        }
        lines.add(line);
        return lines;
    }

    private static boolean fits(Line line, String more) {
        return line.indent() + width(line.tex() + more) + 2 * BLEED <= ROOM;
    }

    /** A line that cannot be broken, such as one with a very long name, is made smaller. */
    private void write(List<Line> lines, boolean keepWithNext) {
        fo.open(
                "block",
                "space-before='4pt' space-after='4pt' line-height='0' font-size='0.1pt'" + (keepWithNext ? Fo.KEEP : "")
                        + (lines.size() <= 8 ? " keep-together.within-page='always'" : ""));
        for (Line line : lines) {
            Box box = box(line.tex());
            double size = Math.min(SIZE, (ROOM - line.indent() - 2 * BLEED - 1) / box.getWidth());
            // FOP rounds the size of a graphic, and would stretch one that is not a whole number of points.
            double width = Math.ceil(size * box.getWidth() + 2 * BLEED);
            double height = Math.ceil(size * (box.getHeight() + box.getDepth()) + 2 * BLEED);
            fo.open("block", "space-before='2.5pt' start-indent='" + Fo.points(INDENT + line.indent()) + "'")
                    .graphic(Outlines.svg(width, height, graphics -> paint(box, size, graphics)), width, height)
                    .close();
        }
        fo.close();
    }

    private static void paint(Box box, double size, Graphics2D graphics) {
        graphics.setColor(new Color(Colour.INK.red(), Colour.INK.green(), Colour.INK.blue()));
        graphics.translate(BLEED, BLEED);
        graphics.scale(size, size);
        box.draw(graphics, 0, box.getHeight());
    }

    private static double width(String tex) {
        return SIZE * box(tex).getWidth();
    }

    /** In units of the font's size. */
    private static Box box(String tex) {
        return new TeXFormula(tex)
                .createTeXIcon(TeXConstants.STYLE_DISPLAY, (float) SIZE)
                .getBox();
    }
}
