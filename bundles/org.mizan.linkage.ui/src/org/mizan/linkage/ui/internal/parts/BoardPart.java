package org.mizan.linkage.ui.internal.parts;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.StackLayout;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.mizan.linkage.ui.internal.board.Board;
import org.mizan.linkage.ui.internal.edit.Keys;

/** The whole drawing. Its children are the things that can be selected, and it takes the requests to add one. */
final class BoardPart extends AbstractGraphicalEditPart {
    private final BoardViewer viewer;
    private final Board board;

    BoardPart(BoardViewer viewer) {
        this.viewer = viewer;
        this.board = viewer.board();
        setModel(board);
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MarqueeTracker(board);
    }

    @Override
    protected IFigure createFigure() {
        Figure sheet = new Figure() {
            @Override
            public void paint(Graphics graphics) {
                board.paintModel(viewer.gc());
                paintChildren(graphics);
                board.paint(viewer.gc(), board.hints());
            }
        };
        sheet.setLayoutManager(new StackLayout());
        return sheet;
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.CONTAINER_ROLE, new AbstractEditPolicy() {
            @Override
            public Command getCommand(Request request) {
                return request instanceof BuildRequest build
                        ? board.session()
                                .command(build.label(), build.made().file().text())
                        : null;
            }
        });
    }

    @Override
    protected List<List<String>> getModelChildren() {
        return board.drawn().map(layout -> Keys.all(layout.file())).orElse(List.of());
    }

    @Override
    protected EditPart createChild(Object model) {
        return new ThingPart(
                viewer, ((List<?>) model).stream().map(String.class::cast).toList());
    }
}
