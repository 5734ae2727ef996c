package org.mizan.linkage.figure;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.mizan.core.drawing.Box;
import org.mizan.core.drawing.Drawing;
import org.mizan.core.drawing.Figure;
import org.mizan.core.drawing.Viewport;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.result.Value;
import org.mizan.linkage.model.Linkage;

/** Drawings of a linkage that fit themselves to the room that they are given. */
public final class LinkageFigure {

    private static final double MARGIN = 30;
    private static final double ANIMATION_MARGIN = 60;
    private static final int TRIES = 5;

    private LinkageFigure() {}

    /** As large as fits, and trimmed to what is drawn. */
    public static Figure of(Scene scene) {
        return (width, height, units, locale) ->
                fitted(scene.extent(), width, height, viewport -> scene.draw(viewport, width, height, units, locale));
    }

    /** A figure for each step that could be assembled, with the paths of the points, all through one viewport. */
    public static List<Figure> frames(Linkage linkage, List<Value.Group> steps) {
        Trace trace = Trace.of(linkage, steps);
        List<Scene> scenes = steps.stream()
                .flatMap(step -> Scene.poseAt(linkage, step)
                        .map(pose -> new Scene(linkage, pose, step, Set.of(Overlay.PATHS), trace))
                        .stream())
                .toList();
        Box world = scenes.stream()
                .map(scene -> Anatomy.extent(linkage, scene.pose(), link -> true))
                .reduce(Box::union)
                .orElse(Box.around(Vec2.ZERO, 1));
        return scenes.stream()
                .<Figure>map(scene -> (width, height, units, locale) -> scene.draw(
                        Viewport.fit(world, new Box(0, 0, width, height).grown(-ANIMATION_MARGIN)),
                        width,
                        height,
                        units,
                        locale))
                .toList();
    }

    /** Symbols keep their size, so the margins are widened by whatever sticks out until nothing does. */
    private static Drawing fitted(Box world, double width, double height, Function<Viewport, Drawing> painter) {
        Box page = new Box(0, 0, width, height);
        Box room = page.grown(-Math.min(MARGIN, Math.min(width, height) / 4));
        Drawing drawing = painter.apply(Viewport.fit(world, room));
        for (int i = 1; i < TRIES; i++) {
            Box used = drawing.bounds().union(page);
            if (used.equals(page)) {
                break;
            }
            room = new Box(
                    room.minX() + push(-used.minX()),
                    room.minY() + push(-used.minY()),
                    room.maxX() - push(used.maxX() - width),
                    room.maxY() - push(used.maxY() - height));
            drawing = painter.apply(Viewport.fit(world, room));
        }
        Box used = drawing.bounds().grown(3);
        double left = Math.max(0, used.minX());
        double top = Math.max(0, used.minY());
        return drawing.cropped(new Box(
                left,
                top,
                Math.max(left + 1, Math.min(width, used.maxX())),
                Math.max(top + 1, Math.min(height, used.maxY()))));
    }

    private static double push(double overflow) {
        return overflow > 0 ? overflow + 4 : 0;
    }
}
