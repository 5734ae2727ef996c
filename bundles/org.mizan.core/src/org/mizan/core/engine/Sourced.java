package org.mizan.core.engine;

/** What every {@code Job} also is, for those of Mizan's own analyses that solve the file again with changes. */
public interface Sourced {
    Document document();

    /** Whether a report is being made, for which slow extra work is worth doing. */
    boolean reporting();
}
