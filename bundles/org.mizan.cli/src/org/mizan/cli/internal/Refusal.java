package org.mizan.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.mizan.core.file.TextFiles;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;

/** A command cannot do what it was asked, through no fault of a model. */
final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    Refusal(Text reason) {
        this(reason, null);
    }

    Refusal(Text reason, Throwable cause) {
        super(reason.in(Locale.ENGLISH), cause);
        this.reason = reason;
    }

    static Refusal cannotWrite(Path file, IOException fault) {
        return new Refusal(Messages.of(Refusal.class).text("file.unwritable", file, TextFiles.reason(fault)), fault);
    }

    Text reason() {
        return reason;
    }
}
