package org.mizan.linkage.ui.internal.page;

import java.util.List;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;
import org.mizan.ui.internal.base.Words;

/** The two tools that select and drag: one moves the mechanism, the other reshapes its links. */
final class PickTool extends SelectionTool {
    private static final Words WORDS = Words.of(PickTool.class);

    private final LinkagePage page;
    private final boolean reshapes;

    PickTool(LinkagePage page, boolean reshapes) {
        this.page = page;
        this.reshapes = reshapes;
    }

    @Override
    public void activate() {
        super.activate();
        page.board().setReshaping(reshapes);
        if (reshapes) {
            page.board().session().playback().rewind();
        }
        page.hint(WORDS.get(reshapes ? "tool.reshape.hint" : "tool.move.hint"));
    }

    @Override
    public void deactivate() {
        super.deactivate();
        page.board().setReshaping(false);
    }

    @Override
    protected Cursor calculateCursor() {
        boolean overThing = getTargetEditPart() != null && getTargetEditPart().getModel() instanceof List<?>;
        return overThing ? Display.getCurrent().getSystemCursor(reshapes ? SWT.CURSOR_SIZEALL : SWT.CURSOR_HAND) : null;
    }

    @Override
    protected boolean handleMove() {
        boolean handled = super.handleMove();
        refreshCursor();
        return handled;
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.ESC && getDragTracker() != null) {
            setDragTracker(null);
            setState(STATE_INVALID);
            return true;
        }
        return getDragTracker() == null && page.commands().keyPressed(event) || super.handleKeyDown(event);
    }
}
