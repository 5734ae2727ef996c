package org.mizan.strength.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mizan.core.geometry.Vec2;
import org.mizan.strength.design.Polynomial;

/**
 * A level in a section, with what Zhuravskii's formula τ = V Q / (I b) needs there.
 *
 * @param firstMoment Q, of the area beyond the level about the centroid
 */
public record ShearLevel(double y, double firstMoment, double width) {

    /** The level with the greatest Q / b; none if the section is in separate layers. */
    static Optional<ShearLevel> worst(List<List<Vec2>> outline) {
        double[] levels = levels(outline);
        int bands = levels.length - 1;
        double[] lower = new double[bands];
        double[] upper = new double[bands];
        for (List<Vec2> ring : outline) {
            for (int i = 0; i < ring.size(); i++) {
                Vec2 from = ring.get(i);
                Vec2 to = ring.get((i + 1) % ring.size());
                int start = index(levels, from.y());
                int end = index(levels, to.y());
                for (int band = Math.min(start, end); band < Math.max(start, end); band++) {
                    double slope = (to.x() - from.x()) / (levels[end] - levels[start]);
                    double sign = Math.signum(end - start);
                    lower[band] += sign * (from.x() + slope * (levels[band] - levels[start]));
                    upper[band] += sign * (from.x() + slope * (levels[band + 1] - levels[start]));
                }
            }
        }
        double thin = 1e-9 * Outlines.bounds(outline).width();
        double height = levels[bands] - levels[0];
        List<ShearLevel> candidates = new ArrayList<>();
        double below = 0;
        for (int band = 0; band < bands; band++) {
            double base = levels[band];
            double depth = levels[band + 1] - base;
            if (band > 0 && Math.min(lower[band], upper[band - 1]) <= thin && depth > 1e-6 * height) {
                return Optional.empty();
            }
            Polynomial width = Polynomial.of(lower[band], (upper[band] - lower[band]) / depth);
            Polynomial moment = width.times(Polynomial.of(-base, -1)).integral(below);
            Polynomial change = moment.derivative()
                    .times(width)
                    .plus(moment.times(width.derivative()).times(-1));
            DoubleStream.concat(DoubleStream.of(0, depth), Arrays.stream(change.crossings(depth)))
                    .filter(rise -> width.at(rise) > thin)
                    .forEach(rise -> candidates.add(new ShearLevel(base + rise, moment.at(rise), width.at(rise))));
            below = moment.at(depth);
        }
        return candidates.stream().max(Comparator.comparingDouble(level -> level.firstMoment() / level.width()));
    }

    private static double[] levels(List<List<Vec2>> outline) {
        double[] all = outline.stream()
                .flatMap(List::stream)
                .mapToDouble(Vec2::y)
                .sorted()
                .toArray();
        double same = 1e-13 * (all[all.length - 1] - all[0]);
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] - all[i - 1] > same)
                .mapToDouble(i -> all[i])
                .toArray();
    }

    private static int index(double[] levels, double y) {
        int found = Arrays.binarySearch(levels, y);
        return found >= 0 ? found : -found - 2;
    }
}
