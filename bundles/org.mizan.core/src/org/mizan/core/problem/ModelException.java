package org.mizan.core.problem;

import java.util.List;
import java.util.Locale;
import org.mizan.core.text.Text;

/** A model cannot be read or solved. The problems are fit to show to the user as they are. */
public final class ModelException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** Whether the file is at fault, or the machine that it describes. */
    public enum Kind {
        BAD_INPUT,
        NO_SOLUTION
    }

    private final Kind kind;
    private final transient List<Problem> problems;

    public ModelException(Kind kind, List<Problem> problems) {
        super(problems.get(0).withPath().in(Locale.ENGLISH));
        this.kind = kind;
        this.problems = List.copyOf(problems);
    }

    public static ModelException badInput(Location location, Text message) {
        return new ModelException(Kind.BAD_INPUT, List.of(Problem.error(location, message)));
    }

    public static ModelException noSolution(Location location, Text message) {
        return new ModelException(Kind.NO_SOLUTION, List.of(Problem.error(location, message)));
    }

    /** Keeps the cause for the log. */
    public ModelException causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }

    public Kind kind() {
        return kind;
    }

    public List<Problem> problems() {
        return problems;
    }
}
