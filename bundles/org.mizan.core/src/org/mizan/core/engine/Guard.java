package org.mizan.core.engine;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mizan.core.problem.Location;
import org.mizan.core.problem.ModelException;
import org.mizan.core.text.Messages;

/** Calls a plug-in, and turns a fault of its own into an error that names it. */
final class Guard {

    private static final Messages MESSAGES = Messages.of(Guard.class);

    private Guard() {}

    static <T> T call(String plugin, Supplier<T> work) {
        return call(work, fault -> {
            throw ModelException.noSolution(Location.FILE, MESSAGES.text("plugin.failed", plugin, said(fault)))
                    .causedBy(fault);
        });
    }

    static String said(Throwable fault) {
        return fault.getMessage() == null ? fault.getClass().getSimpleName() : fault.getMessage();
    }

    /** What the plug-in gives, or what stands in for it after a fault. */
    static <T> T call(Supplier<T> work, Function<Throwable, T> instead) {
        try {
            return work.get();
        } catch (ModelException | CancellationException expected) {
            throw expected;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
            return instead.apply(fault);
        }
    }

    static void run(String plugin, Runnable work) {
        call(plugin, () -> {
            work.run();
            return plugin;
        });
    }
}
