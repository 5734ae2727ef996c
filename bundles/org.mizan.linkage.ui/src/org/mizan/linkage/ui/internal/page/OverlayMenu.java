package org.mizan.linkage.ui.internal.page;

import org.eclipse.jface.action.IContributionManager;
import org.mizan.ui.internal.base.DynamicMenu;

/** The entries of View, Overlays. */
public final class OverlayMenu extends DynamicMenu {
    @Override
    protected void fill(IContributionManager menu) {
        LinkagePage.inFront().ifPresent(page -> page.commands().fillOverlays(menu));
    }
}
