package org.mizan.core.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.Bidi;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mizan.core.geometry.Vec2;

class SketchTest {

    private static final Style LINE = Style.line(Colour.INK, 1);

    @Test
    void aViewportFitsTheWorldWithYUpwards() {
        Viewport viewport = Viewport.fit(new Box(0, 0, 2, 1), new Box(0, 0, 100, 100));
        assertEquals(new Vec2(0, 75), viewport.toPage(Vec2.ZERO));
        assertEquals(new Vec2(100, 25), viewport.toPage(new Vec2(2, 1)));
        assertEquals(new Vec2(1, 0.5), viewport.toWorld(new Vec2(50, 50)));
        assertEquals(
                new Vec2(50, 50),
                Viewport.fit(Box.around(new Vec2(3, 4), 0), new Box(0, 0, 100, 100))
                        .toPage(new Vec2(3, 4)));
    }

    @Test
    void croppingKeepsTheWorldUnderTheShapes() {
        Viewport viewport = new Viewport(10, new Vec2(50, 50));
        Drawing drawing = new Sketch(100, 100)
                .circle(viewport.toPage(new Vec2(1, 2)), 5, LINE)
                .finish(viewport);
        Drawing cropped = drawing.cropped(drawing.bounds());
        assertEquals(10, cropped.width());
        assertEquals(
                new Vec2(1, 2),
                cropped.viewport()
                        .orElseThrow()
                        .toWorld(((Shape.Circle) cropped.shapes().get(0)).centre()));
    }

    @Test
    void aPositiveArcRunsCounterClockwiseAsItIsSeen() {
        List<Vec2> arc = Sketch.arc(Vec2.ZERO, 10, 0, Math.PI / 2);
        assertEquals(0, arc.get(arc.size() - 1).distanceTo(new Vec2(0, -10)), 1e-12);
    }

    @Test
    void anArrowEndsAtItsTipAndCarriesItsKey() {
        Drawing drawing = new Sketch(100, 100)
                .showing("loads", "P")
                .arrow(Vec2.ZERO, new Vec2(40, 0), LINE)
                .arrow(Vec2.ZERO, Vec2.ZERO, LINE)
                .finish();
        assertEquals(40, drawing.bounds().maxX());
        assertEquals(
                List.of(List.of("loads", "P"), List.of("loads", "P")),
                drawing.shapes().stream().map(Shape::key).toList());
    }

    @Test
    void crowdedLabelsStayApartAndOnThePage() {
        Random random = new Random(7);
        for (int trial = 0; trial < 50; trial++) {
            Sketch sketch = new Sketch(300, 200);
            for (int i = 0; i < 14; i++) {
                sketch.label(
                        new Vec2(random.nextDouble(150), random.nextDouble(100)),
                        new Vec2(-1, -1),
                        4,
                        "label " + i,
                        Colour.INK);
            }
            List<Box> boxes = sketch.finish().shapes().stream()
                    .filter(Shape.Label.class::isInstance)
                    .map(Shape::bounds)
                    .toList();
            assertEquals(14, boxes.size());
            for (Box box : boxes) {
                assertTrue(box.minX() >= 0 && box.minY() >= 0, box.toString());
                assertEquals(1, boxes.stream().filter(box::overlaps).count());
            }
        }
    }

    @Test
    void aLabelKeepsOffALineFarLongerThanThePage() {
        Drawing drawing = new Sketch(200, 200)
                .line(new Vec2(-1e9, 100), new Vec2(1e9, 100), LINE)
                .label(new Vec2(100, 100), new Vec2(1, 0), 4, "name", Colour.INK)
                .finish();
        Box label = drawing.shapes().get(1).bounds();
        assertTrue(label.maxY() < 100 || label.minY() > 100, label.toString());
    }

    @Test
    void aNumberAmongArabicWordsKeepsItsSignAndUnitInPlace() {
        Shape.Label label = (Shape.Label) new Sketch(200, 50)
                .text(Vec2.ZERO, Shape.Align.LEFT, "در -3.114 m", 9, Colour.INK)
                .finish()
                .shapes()
                .get(0);
        String text = label.text();
        Bidi order = new Bidi(text, Bidi.DIRECTION_RIGHT_TO_LEFT);
        assertTrue(IntStream.rangeClosed(text.indexOf('-'), text.indexOf('m'))
                .allMatch(index -> order.getLevelAt(index) % 2 == 0));
    }
}
