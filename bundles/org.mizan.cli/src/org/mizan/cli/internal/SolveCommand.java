package org.mizan.cli.internal;

import org.mizan.core.extension.Task;
import picocli.CommandLine.Command;

/** Results at the file's position. */
@Command(name = "solve")
final class SolveCommand extends ResultCommand {

    @Override
    Task task() {
        return Task.SOLVE;
    }
}
