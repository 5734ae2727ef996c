package org.mizan.core.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mizan.core.drawing.Shape;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.sheet.Block;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;
import org.mizan.core.units.UnitSystem;

class PlotTest {

    @Test
    void degreesGetRoundTicksAndExtremesAreMarked() {
        Plot plot = plot(IntStream.rangeClosed(0, 360)
                .mapToObj(i -> new Vec2(Math.toRadians(i), 0.05 * Math.sin(Math.toRadians(i))))
                .toList());
        List<String> labels = labels(plot);
        assertTrue(
                labels.containsAll(List.of("Lift (mm)", "Angle (°)", "45", "360", "max 50.00 mm", "min -50.00 mm")),
                labels.toString());
        assertEquals(plot.area().centre().x(), plot.pageX(Math.PI), 1e-9);
        assertEquals(Math.PI, plot.valueAt(plot.area().centre().x()), 1e-12);
        assertEquals(2 * Math.PI, plot.valueAt(1e6), 1e-12);
    }

    @Test
    void flatSingleAndEmptyCurvesAreDrawnWithNoExtremes() {
        for (List<Vec2> points :
                List.of(List.of(new Vec2(0, 3), new Vec2(1, 3 + 1e-15)), List.of(Vec2.ZERO), List.<Vec2>of())) {
            Plot plot = plot(points);
            assertTrue(Double.isFinite(
                    plot.drawing().bounds().width() + plot.drawing().bounds().height()));
            assertTrue(labels(plot).stream().noneMatch(label -> label.startsWith("max")));
        }
    }

    @Test
    void ticksAreFewAndWithinTheRangeAtAnyScale() {
        Random random = new Random(3);
        for (int trial = 0; trial < 500; trial++) {
            double size = Math.pow(10, random.nextDouble(-12, 12));
            double low = random.nextDouble(-5, 5) * size;
            List<BigDecimal> ticks = Scale.over(low, low + size, 8, false).ticks();
            assertTrue(ticks.size() >= 3 && ticks.size() <= 9, ticks.toString());
            ticks.forEach(tick -> assertEquals(low + size / 2, tick.doubleValue(), size * 0.500001));
        }
    }

    private static Plot plot(List<Vec2> points) {
        Block.Chart chart = new Block.Chart(
                Text.EMPTY,
                new Block.Chart.Axis(Text.literal("Angle"), Dimension.ANGLE),
                new Block.Chart.Axis(Text.literal("Lift"), Dimension.LENGTH),
                List.of(new Block.Chart.Series(Text.EMPTY, List.of(points))));
        return Plot.of(chart, 600, 150, UnitSystem.MILLIMETRE, Locale.ENGLISH);
    }

    private static List<String> labels(Plot plot) {
        return plot.drawing().shapes().stream()
                .filter(Shape.Label.class::isInstance)
                .map(shape -> ((Shape.Label) shape).text())
                .toList();
    }
}
