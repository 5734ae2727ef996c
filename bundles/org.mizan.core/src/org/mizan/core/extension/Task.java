package org.mizan.core.extension;

import java.util.Optional;

/** What is asked of a model. */
public sealed interface Task {

    Task SOLVE = new Solve();

    /** The most steps of a sweep or a simulation. */
    int MOST_STEPS = 10_000_000;

    /** Results at the file's position. */
    record Solve() implements Task {}

    /** Results over a range. Its ends are quantities as typed, since their dimension depends on the model. */
    record Sweep(int steps, Optional<String> from, Optional<String> to) implements Task {

        /** Over the whole range. */
        public static Sweep of(int steps) {
            return new Sweep(steps, Optional.empty(), Optional.empty());
        }
    }

    /** Motion under the loads for a time in seconds, in {@code steps + 1} rows. */
    record Simulate(double time, int steps) implements Task {}
}
