package org.mizan.strength.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.StackLayout;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.tools.DeselectAllTracker;
import org.mizan.strength.member.Stability;
import org.mizan.ui.internal.base.Words;
import org.mizan.ui.internal.canvas.Painter;

/** The whole drawing. Its children are the things that can be selected, and it takes the requests to add one. */
final class MemberPart extends AbstractGraphicalEditPart {

    private final MemberViewer viewer;
    private final Board board;

    /** Asks for an element to be put on the member. */
    static final class AddRequest extends Request {

        private final Element element;
        private final Stability.Part where;

        AddRequest(Element element, Stability.Part where) {
            super(RequestConstants.REQ_CREATE);
            this.element = element;
            this.where = where;
        }

        /** A {@link ModelException} says why it cannot go there. */
        Element.Made made(Board board) {
            Element.Made made = element.add(board.committed(), where);
            board.sceneOf(made.file());
            return made;
        }
    }

    MemberPart(MemberViewer viewer) {
        this.viewer = viewer;
        board = viewer.board();
        setModel(board);
    }

    /** A click on nothing selects nothing, and a double click on the body or the dimensions opens their sizes. */
    @Override
    public DragTracker getDragTracker(Request request) {
        return new DeselectAllTracker(this) {
            @Override
            protected boolean handleDoubleClick(int button) {
                board.thingsAt(Painter.toPage(getLocation().x, getLocation().y))
                        .filter(key -> key.size() == 1)
                        .findFirst()
                        .ifPresent(key -> board.editor().attempt(() -> InPlace.open(board, key, "")));
                return true;
            }
        };
    }

    @Override
    protected IFigure createFigure() {
        Figure sheet = new Figure() {
            @Override
            public void paint(Graphics graphics) {
                board.paintModel(viewer.gc());
                paintChildren(graphics);
                board.paintNotes(viewer.gc());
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
                if (!(request instanceof AddRequest add)) {
                    return null;
                }
                Words words = Words.of(MemberPart.class);
                return board.session()
                        .command(
                                words.get("add", words.get("tool." + add.element.id())),
                                add.made(board).file().text());
            }

            @Override
            public void showTargetFeedback(Request request) {
                if (request instanceof AddRequest add) {
                    board.session().preview(Optional.of(add.made(board).file()));
                }
            }

            @Override
            public void eraseTargetFeedback(Request request) {
                if (request instanceof AddRequest) {
                    board.session().preview(Optional.empty());
                }
            }
        });
    }

    @Override
    protected List<List<String>> getModelChildren() {
        return board.scene().map(scene -> List.copyOf(scene.things().keySet())).orElse(List.of());
    }

    @Override
    protected EditPart createChild(Object model) {
        return new ThingPart(
                viewer, ((List<?>) model).stream().map(String.class::cast).toList());
    }
}
