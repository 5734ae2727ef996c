package org.mizan.linkage.ui.internal.parts;

import org.eclipse.gef.EditPart;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.mizan.linkage.ui.internal.board.Board;
import org.mizan.linkage.ui.internal.board.InPlace;
import org.mizan.ui.internal.canvas.Painter;

/** A click on a thing selects it, and a drag hands it to its edit policy. */
final class ThingTracker extends SelectEditPartTracker {
    private final Board board;

    ThingTracker(Board board, EditPart part) {
        super(part);
        this.board = board;
    }

    @Override
    public void deactivate() {
        getSourceEditPart().eraseSourceFeedback(request());
        super.deactivate();
    }

    @Override
    protected boolean handleDragInProgress() {
        // GEF misses the start of a drag if a hover is the first to report that the pointer has moved.
        stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
        if (isInState(STATE_DRAG_IN_PROGRESS) && getCurrentInput().isMouseButtonDown(1)) {
            board.editor().attempt(() -> getSourceEditPart().showSourceFeedback(request()));
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (button == 1 && stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            board.editor().attempt(() -> {
                Command command = getSourceEditPart().getCommand(request());
                if (command != null) {
                    executeCommand(command);
                }
            });
            getSourceEditPart().eraseSourceFeedback(request());
            return true;
        }
        return super.handleButtonUp(button);
    }

    @Override
    protected void performOpen() {
        if (getSourceEditPart() instanceof ThingPart thing) {
            InPlace.rename(board, thing.key());
        }
    }

    /** A second, slow click should not start a rename, since it is also how a drag begins. */
    @Override
    protected void performDirectEdit() {}

    private DragRequest request() {
        return new DragRequest(
                board.isReshaping(),
                Painter.toPage(getStartLocation().x, getStartLocation().y),
                Painter.toPage(getLocation().x, getLocation().y),
                getCurrentInput().isShiftKeyDown());
    }
}
