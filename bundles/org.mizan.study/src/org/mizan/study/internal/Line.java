package org.mizan.study.internal;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The designs along one parameter, by the share of its range. */
record Line(DoubleFunction<Design> designs, int steps) {
    /** How closely places are found, as a share of the range. */
    static final double CLOSE = 1e-10;

    /** A design and where it is. */
    record Stop(double share, Design design) {}

    Stop at(double share) {
        return new Stop(share, designs.apply(share));
    }

    List<Stop> grid() {
        return IntStream.rangeClosed(0, steps)
                .parallel()
                .mapToObj(step -> at(step / (double) steps))
                .toList();
    }

    /** The last design that is good on the way from one that is to another; the other itself if it is good too. */
    Stop towards(Stop inside, Stop other, Predicate<Design> good) {
        if (good.test(other.design())) {
            return other;
        }
        Stop last = inside;
        double beyond = other.share();
        while (Math.abs(beyond - last.share()) > CLOSE) {
            Stop middle = at((beyond + last.share()) / 2);
            if (good.test(middle.design())) {
                last = middle;
            } else {
                beyond = middle.share();
            }
        }
        return last;
    }
}
