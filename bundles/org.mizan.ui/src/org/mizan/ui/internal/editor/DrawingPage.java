package org.mizan.ui.internal.editor;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.mizan.ui.internal.session.Editing;

/** The graphical editor of one model type, for the extension point {@code org.mizan.ui.drawingPages}. */
public interface DrawingPage {
    /** Makes the page's widgets. Whatever else it holds must go when they are disposed. */
    Control create(Composite parent, ModelEditor editor);

    Editing editing();

    void setFocus();

    /** Applies what has been typed in the page and not yet entered, as before saving. */
    default void applyPending() {}
}
