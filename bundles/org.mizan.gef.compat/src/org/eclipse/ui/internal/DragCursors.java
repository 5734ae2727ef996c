package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** GEF 3.2 asks this class, which the workbench has dropped, for a cursor while a palette is dragged. */
public final class DragCursors {
    private DragCursors() {}

    public static Cursor getCursor(int side) {
        return Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL);
    }
}
