package org.mizan.linkage.ui.internal.parts;

import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.mizan.linkage.ui.internal.edit.Made;

/** Asks for something that a tool has drawn to become part of the model. */
public final class BuildRequest extends Request {
    private final String label;
    private final Made made;

    public BuildRequest(String label, Made made) {
        super(RequestConstants.REQ_CREATE);
        this.label = label;
        this.made = made;
    }

    String label() {
        return label;
    }

    Made made() {
        return made;
    }
}
