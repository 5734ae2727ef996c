package org.mizan.ui.internal.views;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.mizan.ui.internal.base.Look;

/** A white composite that is as wide as its place, and scrolls up and down. */
public final class Scroller {
    private final ScrolledComposite scrolled;
    private final Composite content;

    public Scroller(Composite parent) {
        // Mirrored, GTK would push the content off the edge by the width of the bar.
        scrolled = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.LEFT_TO_RIGHT);
        scrolled.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        content = new Composite(scrolled, parent.getOrientation());
        content.setBackground(Look.PAPER);
        content.setBackgroundMode(SWT.INHERIT_DEFAULT);
        scrolled.setContent(content);
        // A bar that shows only under the pointer gives no sign that there is more.
        scrolled.setScrollbarsMode(SWT.NONE);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        scrolled.setShowFocusedControl(true);
        scrolled.getVerticalBar().setIncrement(24);
        scrolled.addListener(SWT.Resize, event -> fit());
    }

    public Composite content() {
        return content;
    }

    void clear() {
        Arrays.stream(content.getChildren()).forEach(Control::dispose);
        scrolled.setOrigin(0, 0);
    }

    /** Lays out again after the content has changed. */
    public void fit() {
        if (content.getLayout() != null) {
            scrolled.setMinHeight(content.computeSize(Math.max(1, scrolled.getClientArea().width), SWT.DEFAULT).y);
            content.layout(true, true);
        }
    }
}
