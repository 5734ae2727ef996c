package org.mizan.statics.results;

import org.mizan.core.extension.Job;
import org.mizan.linkage.model.Linkage;
import org.mizan.linkage.results.Assembled;
import org.mizan.statics.forces.Equilibrium;
import org.mizan.statics.forces.Instant;
import org.mizan.statics.forces.Loading;

/** The instant at the file's position, found once for all the analyses of a job. */
public record Solved(Instant instant) {

    public static Solved of(Job<Linkage> job) {
        return job.shared(Solved.class, () -> {
            Assembled assembled = Assembled.of(job);
            Loading loading = Loading.of(job.model(), assembled.assembly().pose());
            return new Solved(Instant.of(new Equilibrium(loading, assembled.motion())));
        });
    }
}
