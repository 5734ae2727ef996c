package org.mizan.core.problem;

import java.util.List;
import org.mizan.core.text.Text;

/** Something that the user should know. The message says what is wrong and what to do. */
public record Problem(Severity severity, Location location, Text message) {

    /** An error stops the results; a warning comes with them. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(Location location, Text message) {
        return new Problem(Severity.ERROR, location, message);
    }

    public static Problem warning(Location location, Text message) {
        return new Problem(Severity.WARNING, location, message);
    }

    /** The message, after the keys that lead to its place. */
    public Text withPath() {
        return location.path().isEmpty()
                ? message
                : Text.join(": ", List.of(Text.literal(String.join(".", location.path())), message));
    }
}
