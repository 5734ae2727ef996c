package org.mizan.ui.internal.workbench;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;

/** On GTK, the content of a right-to-left tab stays blank when it comes to the front, until its size changes. */
final class MirroredLayout {
    private static final String MENDED = MirroredLayout.class.getName();

    private MirroredLayout() {}

    static void install(Display display) {
        if ("gtk".equals(SWT.getPlatform())) {
            display.addFilter(SWT.Show, MirroredLayout::mend);
            // A view is made when it first comes to the front, and is then sized but not shown.
            display.addFilter(SWT.Resize, event -> {
                if (event.widget.getData(MENDED) == null) {
                    mend(event);
                }
            });
        }
    }

    private static void mend(Event event) {
        if (event.widget instanceof Control control && control.getParent() instanceof CTabFolder) {
            control.setData(MENDED, true);
            event.display.asyncExec(() -> resize(control));
        }
    }

    private static void resize(Control control) {
        if (!control.isDisposed() && control.isVisible()) {
            Rectangle bounds = control.getBounds();
            control.setBounds(bounds.x + 1, bounds.y + 1, bounds.width - 2, bounds.height - 2);
            control.setBounds(bounds);
        }
    }
}
