package org.mizan.ui.internal.workbench;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/**
 * Lays a right-to-left composite out once more after it has been shown or resized. SWT mirrors a child by the width that
 * GTK has given its parent, and GTK gives none to a hidden one, so a tab that was laid out unseen would stay blank.
 */
final class MirroredLayout implements Listener {
    private static final int MILLISECONDS_FOR_GTK = 30;

    private final Set<Composite> waiting = new LinkedHashSet<>();

    private MirroredLayout() {}

    static void install(Display display) {
        if ("gtk".equals(SWT.getPlatform())) {
            MirroredLayout mender = new MirroredLayout();
            display.addFilter(SWT.Show, mender);
            display.addFilter(SWT.Resize, mender);
        }
    }

    @Override
    public void handleEvent(Event event) {
        if (event.widget instanceof Composite composite && composite.getOrientation() == SWT.RIGHT_TO_LEFT) {
            if (waiting.isEmpty()) {
                event.display.timerExec(MILLISECONDS_FOR_GTK, this::layOut);
            }
            waiting.add(composite);
        }
    }

    private void layOut() {

        List<Composite> outermost = waiting.stream()
                .filter(composite -> !composite.isDisposed() && !waiting.contains(composite.getParent()))
                .toList();
        waiting.clear();
        outermost.forEach(composite -> composite.layout(true, true));
    }
}
