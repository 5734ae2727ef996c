package org.mizan.report.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.mizan.core.drawing.Colour;
import org.mizan.core.drawing.Sketch;
import org.mizan.core.drawing.Style;
import org.mizan.core.extension.ReportFormat;
import org.mizan.core.extension.ReportOptions;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.problem.Location;
import org.mizan.core.problem.Problem;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Expr;
import org.mizan.core.sheet.Sheet;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;
import org.mizan.core.units.UnitSystem;

/** A chapter with every kind of block, and the same words wherever a user's text can stand. */
record Specimen(Text title, String source, UnitSystem units, List<Block> blocks, List<Problem> warnings)
        implements ReportFormat.Chapter {

    static Specimen saying(String words) {
        Text text = Text.literal(words);
        Sheet sheet = new Sheet(UnitSystem.INCH).heading(text).paragraph(text).subheading(Text.literal("Lever"));
        Expr.Symbol force = Expr.symbol("F", words, 444.82216152605, Dimension.FORCE);
        Expr.Symbol arm = Expr.symbol("r", "OA", 0.0508, Dimension.LENGTH);
        Expr.Symbol angle = Expr.symbol("θ", "2", Math.toRadians(-30), Dimension.ANGLE);
        Expr.Symbol torque = sheet.step(
                "T",
                "12",
                Dimension.TORQUE,
                force.times(arm).times(angle.apply(Expr.Function.SIN)).negated());
        List<Expr> terms = IntStream.range(0, 24)
                .<Expr>mapToObj(
                        i -> new Expr.Symbol("F", i + "4", "x", i % 2 == 0 ? 70 : -70, Dimension.FORCE).times(arm))
                .toList();
        sheet.add(new Block.Balance(Expr.symbol("ΣM", "O", 1, Dimension.TORQUE), Expr.sum(terms)));
        sheet.step(
                "ρ",
                "max",
                Dimension.LENGTH,
                arm.power(2).plus(torque.over(force).power(2)).apply(Expr.Function.SQRT));
        sheet.step("φ", "", Dimension.ANGLE, Expr.atan2(Expr.sum(terms.subList(0, 9)), torque));
        sheet.add(new Block.Finding(Text.literal("The lever needs 100.0 lbf·in clockwise.")));
        sheet.add(new Block.Check(
                Text.literal("Pin load"),
                torque.over(arm),
                Expr.symbol("F", "allow", 177.93, Dimension.FORCE),
                Dimension.FORCE));
        sheet.add(new Block.Table(
                text, List.of(text, Text.literal("Size")), List.of(List.of(text, new Text.Numeric("1.000 in")))));
        sheet.add(new Block.Picture(
                text,
                (width, height, units, locale) -> new Sketch(width, 70)
                        .coil(new Vec2(20, 40), new Vec2(120, 40), 6, Style.line(Colour.INK, 1))
                        .label(new Vec2(120, 40), new Vec2(1, 0), 4, "in figure " + words, Colour.LOAD)
                        .finish()));
        List<Vec2> sine = IntStream.rangeClosed(0, 72)
                .mapToObj(i -> new Vec2(i * Math.PI / 36, 11.3 * Math.sin(i * Math.PI / 36)))
                .toList();
        sheet.add(new Block.Chart(
                Text.literal("Torque over a turn"),
                new Block.Chart.Axis(Text.literal("Angle"), Dimension.ANGLE),
                new Block.Chart.Axis(Text.literal("Torque"), Dimension.TORQUE),
                List.of(new Block.Chart.Series(text, List.of(sine)))));
        Value pins = new Value.Named(
                Text.literal("Pin"),
                List.of(
                        Value.Field.named(words, new Value.Vector(new Vec2(3, 4), Dimension.FORCE)),
                        Value.Field.named("B", new Value.Unknown(Text.literal("Equilibrium alone cannot give it.")))));
        sheet.heading(Text.literal("Results"))
                .add(new Block.Results(new Value.Group(List.of(Value.Field.named("Pins", pins)))));
        return new Specimen(
                text,
                "abc",
                sheet.units(),
                sheet.blocks(),
                List.of(Problem.warning(new Location(7, List.of()), Text.literal("Mind the gap."))));
    }

    @Override
    public List<Block> blocks(ReportOptions.Content content) {
        return blocks;
    }

    @Override
    public ReportOptions options() {
        return ReportOptions.DEFAULT;
    }
}
