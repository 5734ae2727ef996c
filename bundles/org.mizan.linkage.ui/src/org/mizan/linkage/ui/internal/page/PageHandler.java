package org.mizan.linkage.ui.internal.page;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.mizan.ui.internal.canvas.Camera;

/** Runs the window's commands on the linkage in front. */
public final class PageHandler extends AbstractHandler {
    @Override
    public boolean isEnabled() {
        return LinkagePage.inFront().isPresent();
    }

    @Override
    public Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        LinkagePage.inFront().ifPresent(page -> {
            switch (id.substring(id.lastIndexOf('.') + 1)) {
                case "flip" -> page.commands().flip();
                case "rename" -> {
                    page.board().editor().showSource(false);
                    page.commands().rename();
                }
                case "zoomIn" -> page.commands().zoom(Camera.ZOOM_STEP);
                case "zoomOut" -> page.commands().zoom(1 / Camera.ZOOM_STEP);
                case "fit" -> page.board().fit();
                default -> throw new IllegalArgumentException(id);
            }
        });
        return null;
    }
}
