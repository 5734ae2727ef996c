package org.mizan.ui.internal.workbench;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.mizan.ui.internal.views.StartView;

/** The start page alone. */
public final class StartPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.setFixed(true);
        layout.addStandaloneView(StartView.ID, false, IPageLayout.LEFT, IPageLayout.RATIO_MAX, layout.getEditorArea());
    }
}
