package org.mizan.core.engine;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.mizan.core.problem.Location;
import org.mizan.core.problem.ModelException;
import org.mizan.core.text.Messages;

/** Calls a plug-in, and turns a fault of its own into an error that names it. */
final class Guard {

    private static final Messages MESSAGES = Messages.of(Guard.class);

    private Guard() {}

    static <T> T call(String plugin, Supplier<T> work) {
        try {
            return work.get();
        } catch (ModelException | CancellationException expected) {
            throw expected;
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            String said = fault.getMessage() == null ? fault.getClass().getSimpleName() : fault.getMessage();
            throw ModelException.noSolution(Location.FILE, MESSAGES.text("plugin.failed", plugin, said))
                    .causedBy(fault);
        }
    }

    static void run(String plugin, Runnable work) {
        call(plugin, () -> {
            work.run();
            return plugin;
        });
    }
}
