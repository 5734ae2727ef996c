package org.mizan.cli.internal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import org.mizan.core.text.Messages;

/** Shows how far a long run has got on one line that it later wipes, and stops the run once it is cancelled. */
final class Progress implements DoubleConsumer {

    private static final Messages MESSAGES = Messages.of(Progress.class);
    private static final long QUIET = TimeUnit.SECONDS.toNanos(1);
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(200);

    private final Optional<PrintWriter> screen;
    private final LongSupplier clock;
    private volatile boolean cancelled;
    private Locale locale = Locale.ENGLISH;
    private long due;
    private int shown;

    /** With no screen it shows nothing. The clock is in nanoseconds. */
    Progress(Optional<PrintWriter> screen, LongSupplier clock) {
        this.screen = screen;
        this.clock = clock;
        due = clock.getAsLong() + QUIET;
    }

    @Override
    public void accept(double fraction) {
        if (cancelled) {
            throw new CancellationException();
        }
        if (screen.isPresent() && clock.getAsLong() - due >= 0) {
            due = clock.getAsLong() + PAUSE;
            String line = MESSAGES.text("progress", (int) (100 * fraction)).in(locale);
            screen.get()
                    .append('\r')
                    .append(line)
                    .append(" ".repeat(Math.max(0, shown - line.length())))
                    .flush();
            shown = Math.max(shown, line.length());
        }
    }

    void speak(Locale language) {
        locale = language;
    }

    void cancel() {
        cancelled = true;
    }

    void wipe() {
        if (shown > 0) {
            screen.orElseThrow()
                    .append('\r')
                    .append(" ".repeat(shown))
                    .append('\r')
                    .flush();
            shown = 0;
        }
    }
}
