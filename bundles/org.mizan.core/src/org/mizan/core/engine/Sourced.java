package org.mizan.core.engine;

import java.util.Optional;

/** What every {@code Job} also is, for those of Mizan's own analyses that solve the file again with changes. */
public interface Sourced {
    /** The document, if a report is being made of it, for which slow extra work is worth doing. */
    Optional<Document> reported();
}
