package org.mizan.linkage.kinematics;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.mizan.core.geometry.Vec2;
import org.mizan.linkage.equations.Group;
import org.mizan.linkage.equations.State;
import org.mizan.linkage.model.Joint;
import org.mizan.linkage.model.Linkage;
import org.mizan.linkage.model.Place;

/**
 * One way to assemble the groups so far, with how well it suits the file. Distances are summed squares, counted in
 * steps so coarse that rounding does not break a tie.
 *
 * @param branches for each group, the branch of its closed form
 * @param fromHints how far the points are from {@code near}
 * @param fromWritten how far they are from their coordinates as written
 * @param behind how many sliders lie behind the place that their line goes through
 */
record Candidate(double[] coordinates, int[] branches, double fromHints, double fromWritten, int behind) {

    static final Comparator<Candidate> NEAREST = Comparator.<Candidate>comparingDouble(
                    candidate -> coarse(candidate.fromHints()))
            .thenComparingDouble(candidate -> coarse(candidate.fromWritten()))
            .thenComparingInt(Candidate::behind);

    static Candidate start(State state) {
        return new Candidate(
                state.coordinates(), new int[state.mechanism().groups().size()], 0, 0, 0);
    }

    /** With one more group, as the state has placed it. */
    Candidate with(State state, Group group, int branch, List<Joint.Guided> closedJoints) {
        Linkage linkage = state.mechanism().linkage();
        double size = state.mechanism().size();
        double hints = 0;
        double written = 0;
        for (int link : group.links()) {
            for (Map.Entry<String, Vec2> point : linkage.link(link).points().entrySet()) {
                Vec2 position = state.position(new Place(link, point.getValue()));
                written += Math.pow(position.distanceTo(point.getValue()) / size, 2);
                hints += Math.pow(position.distanceTo(linkage.near().getOrDefault(point.getKey(), position)) / size, 2);
            }
        }
        int[] chosen = branches.clone();
        chosen[group.index()] = branch;
        long backwards = closedJoints.stream()
                .filter(joint -> Motion.position(state, joint) < 0)
                .count();
        return new Candidate(
                state.coordinates(), chosen, fromHints + hints, fromWritten + written, behind + (int) backwards);
    }

    boolean suitsHintsAsWellAs(Candidate other) {
        return coarse(fromHints) == coarse(other.fromHints);
    }

    boolean isAsNearAsWritten(Candidate other) {
        return coarse(fromWritten) == coarse(other.fromWritten);
    }

    private static double coarse(double distance) {
        return Math.rint(distance * 1e8);
    }
}
