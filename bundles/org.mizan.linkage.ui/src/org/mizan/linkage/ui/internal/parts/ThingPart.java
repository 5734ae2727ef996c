package org.mizan.linkage.ui.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.mizan.core.drawing.Colour;
import org.mizan.core.drawing.Shape;
import org.mizan.core.drawing.Style;
import org.mizan.linkage.ui.internal.board.Board;
import org.mizan.linkage.ui.internal.edit.Keys;
import org.mizan.ui.internal.canvas.Hits;

/** A link, point, joint, driver, load or spring. The board draws it; its own figure is the glow of being selected. */
final class ThingPart extends AbstractGraphicalEditPart {
    private static final Colour GLOW = Colour.REACTION.withOpacity(0.3);
    private static final Colour HOVER = Colour.REACTION.withOpacity(0.13);
    private static final double GLOW_WIDTH = 5;

    private final BoardViewer viewer;
    private final List<String> key;
    private boolean hovered;

    ThingPart(BoardViewer viewer, List<String> key) {
        this.viewer = viewer;
        this.key = key;
        setModel(key);
    }

    List<String> key() {
        return key;
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new ThingTracker(viewer.board(), this);
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            public void paint(Graphics graphics) {
                Board board = viewer.board();
                boolean selected = getSelected() != SELECTED_NONE;
                if ((selected || hovered) && !board.hasGhost()) {
                    board.paint(viewer.gc(), glow(board, selected ? GLOW : HOVER));
                }
            }
        };
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new DragPolicy(viewer.board(), key));
        installEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE, new AbstractEditPolicy() {
            @Override
            public EditPart getTargetEditPart(Request request) {
                return RequestConstants.REQ_SELECTION.equals(request.getType()) ? getHost() : null;
            }

            @Override
            public void showTargetFeedback(Request request) {
                hover(true);
            }

            @Override
            public void eraseTargetFeedback(Request request) {
                hover(false);
            }
        });
    }

    private void hover(boolean over) {
        if (hovered != over && !viewer.board().canvas().isDisposed()) {
            hovered = over;
            viewer.board().canvas().redraw();
        }
    }

    private List<Shape> glow(Board board, Colour colour) {
        if (Keys.is(key, Keys.POINTS)) {
            return board.shown().map(layout -> layout.points().get(key.get(1))).stream()
                    .<Shape>map(at -> new Shape.Circle(
                            board.camera().view().toPage(at), Board.POINT_REACH + 1, Style.solid(colour), key))
                    .toList();
        }
        List<Shape> glow = new ArrayList<>();
        for (Shape shape : board.shapes()) {
            if (shape instanceof Shape.Path path && key.equals(shape.key()) && !Hits.isLeader(path)) {
                glow.add(new Shape.Path(path.points(), path.closed(), Style.line(colour, GLOW_WIDTH), key));
            } else if (shape instanceof Shape.Circle circle && key.equals(shape.key())) {
                glow.add(new Shape.Circle(circle.centre(), circle.radius(), Style.line(colour, GLOW_WIDTH), key));
            }
        }
        return glow;
    }
}
