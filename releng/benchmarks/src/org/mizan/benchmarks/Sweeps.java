package org.mizan.benchmarks;

import java.util.Optional;
import org.mizan.core.input.Section;
import org.mizan.core.units.UnitSystem;
import org.mizan.linkage.kinematics.Assembly;
import org.mizan.linkage.kinematics.Motion;
import org.mizan.linkage.kinematics.Track;
import org.mizan.linkage.model.Linkage;
import org.mizan.linkage.reading.LinkageReader;
import org.mizan.statics.forces.Equilibrium;
import org.mizan.statics.forces.Loading;

/** A sweep through the general solver, from the model in memory to all the forces at every position. */
final class Sweeps {

    private Sweeps() {}

    static Linkage read(String text) {
        return LinkageReader.read(Section.parse(text, Optional.empty(), LinkageReader.INPUTS));
    }

    /** Assembles the linkage and follows it round. Gives the sum of the squares of the effort, to compare methods by. */
    static double run(Linkage linkage, int positions) {
        Assembly assembly = Assembly.of(linkage, UnitSystem.SI);
        double start = linkage.drivers().get(0).position();
        Track track = Track.follow(assembly, start, start + 2 * Math.PI).orElseThrow();
        Motion motion = track.newMotion();
        Equilibrium equilibrium = new Equilibrium(Loading.of(linkage, assembly.pose()), motion);
        double sum = 0;
        for (int i = 0; i < positions; i++) {
            track.place(motion, start + 2 * Math.PI * i / positions);
            equilibrium.head();
            double effort = equilibrium.solve().orElseThrow().effort(0);
            sum += effort * effort;
        }
        return sum;
    }
}
