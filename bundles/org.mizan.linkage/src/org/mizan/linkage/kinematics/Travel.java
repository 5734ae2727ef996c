package org.mizan.linkage.kinematics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mizan.core.geometry.Vec2;
import org.mizan.linkage.model.Driver;
import org.mizan.linkage.model.Joint;
import org.mizan.linkage.model.Linkage;
import org.mizan.linkage.model.Place;

/**
 * The whole of what the first driver can do with one assembly.
 *
 * @param period the turn after which every point is back where it began; empty if the driver has limits, or if that
 *     takes too long
 */
public record Travel(Track track, double start, OptionalDouble period) {

    private static final int MOST_TURNS = 12;
    private static final int MOST_GEARED_TURNS = 100;
    private static final double SAME = 1e-7;

    /** Empty if there is no driver, or the mechanism cannot leave its position. */
    public static Optional<Travel> of(Assembly assembly) {
        Linkage linkage = assembly.linkage();
        if (linkage.drivers().isEmpty()) {
            return Optional.empty();
        }
        Driver driver = linkage.drivers().get(0);
        double start = driver.position();
        if (!driver.isRotary()) {
            double reach = 2 * Track.reach(linkage);
            return Track.follow(assembly, start - reach, start + reach)
                    .map(track -> new Travel(track, start, OptionalDouble.empty()));
        }
        Optional<Track> track = Optional.empty();
        for (double period : periods(assembly)) {
            if (track.isEmpty() || track.get().highest() < start + period) {
                track = Track.follow(assembly, start, start + period);
            }
            if (track.isEmpty()
                    || track.get().highLimit().isPresent()
                    || track.get().lowLimit().isPresent()) {
                double span = Math.max(period, MOST_TURNS * 2 * Math.PI);
                return Track.follow(assembly, start - span, start + span)
                        .map(limited -> new Travel(limited, start, OptionalDouble.empty()));
            }
            if (repeats(track.get(), start, period)) {
                return Optional.of(new Travel(track.get(), start, OptionalDouble.of(period)));
            }
        }
        return track.map(endless -> new Travel(endless, start, OptionalDouble.empty()));
    }

    /** Whether the driver meets a limit each way. */
    public boolean isLimited() {
        return track.lowLimit().isPresent() && track.highLimit().isPresent();
    }

    /** The file's cycle; or else two turns for a change point, and what turns each geared link once, or a few times. */
    private static List<Double> periods(Assembly assembly) {
        Driver driver = assembly.linkage().drivers().get(0);
        if (driver.scope().cycle().isPresent()) {
            return List.of(driver.cycle());
        }
        Set<Double> turns = new TreeSet<>(List.of(1.0, 2.0));
        Optional<Rates> rates = new Motion(assembly).unitRates(0);
        for (Joint joint : assembly.linkage().joints()) {
            if (joint instanceof Joint.Train train && rates.isPresent()) {
                IntStream.rangeClosed(3, MOST_TURNS).forEach(count -> turns.add((double) count));
                Stream.of(train.first(), train.second(), train.carrier())
                        .map(link -> 1 / Math.abs(rates.get().spin(link)))
                        .filter(ratio -> ratio > 1 && ratio <= MOST_GEARED_TURNS)
                        .forEach(turns::add);
            }
        }
        return turns.stream().map(count -> 2 * Math.PI * count).toList();
    }

    /** Two positions are tried, since at one alone two assemblies might cross. */
    private static boolean repeats(Track track, double start, double period) {
        Motion before = track.newMotion();
        Motion after = track.newMotion();
        Linkage linkage = track.linkage();
        for (double offset : new double[] {0, 0.015}) {
            track.place(before, start + offset);
            track.place(after, start + offset + period);
            boolean same = marks(linkage)
                    .allMatch(place -> before.state()
                                    .position(place)
                                    .distanceTo(after.state().position(place))
                            < SAME * before.state().mechanism().size());
            if (!same) {
                return false;
            }
        }
        return true;
    }

    /** The places that must come back. A wheel with none off its centre may stop at any angle. */
    private static Stream<Place> marks(Linkage linkage) {
        List<Place> marks = new ArrayList<>(linkage.points().values());
        for (int link = 0; link < linkage.links().size(); link++) {
            int index = link;
            linkage.link(link).mass().ifPresent(mass -> marks.add(new Place(index, mass.centre())));
        }
        for (Joint joint : linkage.joints()) {
            if (joint instanceof Joint.Guided guided) {
                marks.add(guided.at());
                marks.add(new Place(
                        joint.first(),
                        guided.line().through().plus(guided.line().direction().times(linkage.size()))));
            } else if (joint instanceof Joint.Cam cam) {
                marks.add(new Place(cam.first(), cam.centre().local().plus(new Vec2(cam.size(), 0))));
            }
        }
        return marks.stream();
    }
}
