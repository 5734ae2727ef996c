package org.mizan.strength.ui.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.mizan.core.drawing.Colour;
import org.mizan.core.drawing.Shape;
import org.mizan.core.drawing.Style;
import org.mizan.ui.internal.canvas.Painter;

/** A support, load, hinge, station or segment. The board draws it; its own figure is the glow of being selected. */
final class ThingPart extends AbstractGraphicalEditPart {

    private static final Style GLOW = Style.line(Colour.REACTION.withOpacity(0.28), 5);

    private final MemberViewer viewer;
    private final Board board;
    private final List<String> key;

    ThingPart(MemberViewer viewer, List<String> key) {
        this.viewer = viewer;
        this.key = key;
        board = viewer.board();
        setModel(key);
    }

    List<String> key() {
        return key;
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new Tracker();
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            public void paint(Graphics graphics) {
                if (getSelected() != SELECTED_NONE) {
                    board.paint(viewer.gc(), glow());
                }
            }
        };
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new MovePolicy(board, key));
    }

    private List<Shape> glow() {
        List<Shape> glow = new ArrayList<>();
        for (Shape shape : board.shapes()) {
            boolean own = key.equals(board.scene().orElseThrow().owner(shape.key()));
            if (own && shape instanceof Shape.Path path) {
                glow.add(new Shape.Path(path.points(), path.closed(), GLOW, key));
            } else if (own && shape instanceof Shape.Circle circle) {
                glow.add(new Shape.Circle(circle.centre(), circle.radius(), GLOW, key));
            }
        }
        return glow;
    }

    /** A click selects, a double click opens the values, and a drag goes to the edit policy. */
    private final class Tracker extends SelectEditPartTracker {

        Tracker() {
            super(ThingPart.this);
        }

        @Override
        public void deactivate() {
            eraseSourceFeedback(request());
            super.deactivate();
        }

        @Override
        protected boolean handleDragInProgress() {
            // GEF misses the start of a drag if a hover is the first to report that the pointer has moved.
            stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
            if (isInState(STATE_DRAG_IN_PROGRESS) && getCurrentInput().isMouseButtonDown(1)) {
                board.editor().attempt(() -> showSourceFeedback(request()));
            }
            return true;
        }

        @Override
        protected boolean handleButtonUp(int button) {
            if (button == 1 && stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
                board.editor().attempt(() -> executeCommand(ThingPart.this.getCommand(request())));
                eraseSourceFeedback(request());
                return true;
            }
            return super.handleButtonUp(button);
        }

        @Override
        protected void performOpen() {
            board.editor().attempt(() -> InPlace.open(board, key, ""));
        }

        /** A second, slow click is also how a drag begins. */
        @Override
        protected void performDirectEdit() {}

        private Request request() {
            return new MovePolicy.Move(
                    Painter.toPage(getStartLocation().x, 0).x(),
                    Painter.toPage(getLocation().x, 0).x(),
                    getCurrentInput().isShiftKeyDown());
        }
    }
}
