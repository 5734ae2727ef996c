package org.mizan.core.units;

import java.util.Locale;
import org.mizan.core.text.Text;

/** Text that is not the number, unit or quantity that was expected. Whoever knows the place adds it. */
public final class QuantityException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    QuantityException(Text reason) {
        super(reason.in(Locale.ENGLISH));
        this.reason = reason;
    }

    /** What is wrong and what to do. */
    public Text reason() {
        return reason;
    }
}
