package org.mizan.linkage.ui.internal.parts;

import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.mizan.core.geometry.Vec2;

/** Asks a thing to follow the pointer from one place on the page to another. */
public final class DragRequest extends Request {
    private final Vec2 from;
    private final Vec2 to;
    private final boolean exact;

    /** With {@code reshapes} the links change their sizes; without, the mechanism moves. */
    public DragRequest(boolean reshapes, Vec2 from, Vec2 to, boolean exact) {
        super(reshapes ? RequestConstants.REQ_RESIZE : RequestConstants.REQ_MOVE);
        this.from = from;
        this.to = to;
        this.exact = exact;
    }

    boolean reshapes() {
        return RequestConstants.REQ_RESIZE.equals(getType());
    }

    Vec2 from() {
        return from;
    }

    Vec2 to() {
        return to;
    }

    /** Whether the grid and round angles are to be ignored. */
    boolean exact() {
        return exact;
    }
}
