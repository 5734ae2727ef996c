package org.mizan.cli.internal;

import org.mizan.core.extension.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Results over the first driver's range. */
@Command(name = "sweep")
final class SweepCommand extends ResultCommand {

    @Option(names = "--steps", paramLabel = "N")
    String steps;

    @Option(names = "--from", paramLabel = "Q")
    String from;

    @Option(names = "--to", paramLabel = "Q")
    String to;

    @Override
    Task task() {
        return Tasks.sweep(Tasks.steps(steps, Tasks.SWEEP_STEPS), from, to);
    }
}
