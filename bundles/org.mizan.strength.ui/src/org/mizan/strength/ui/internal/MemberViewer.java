package org.mizan.strength.ui.internal;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.mizan.ui.internal.canvas.Painter;
import org.mizan.ui.internal.editor.ModelEditor;
import org.mizan.ui.internal.session.Change;

/** A GEF viewer on a plain canvas, whose figures paint straight on SWT's graphics context to keep their fine lines. */
final class MemberViewer extends GraphicalViewerImpl {

    private final Board board;
    private GC painting;
    private boolean following;

    MemberViewer(Composite parent, ModelEditor editor, EditDomain domain) {
        Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        setControl(canvas);
        domain.addViewer(this);
        board = new Board(editor, canvas);
        setContents(new MemberPart(this));
        board.listen(() -> {
            following = true;
            getContents().refresh();
            following = false;
            followSelection();
        });
        addSelectionChangedListener(event -> {
            if (!following) {
                List<?> parts = getSelectedEditParts();
                board.session()
                        .select(parts.stream()
                                .filter(ThingPart.class::isInstance)
                                .map(part -> ((ThingPart) part).key())
                                .toList());
            }
        });
        board.session().listen(canvas, change -> {
            if (change == Change.SELECTION) {
                followSelection();
            }
        });
    }

    Board board() {
        return board;
    }

    /** The context of the paint that is in progress. */
    GC gc() {
        return painting;
    }

    Optional<EditPart> part(List<String> key) {
        return Optional.ofNullable((EditPart) getEditPartRegistry().get(key));
    }

    @Override
    @SuppressWarnings("rawtypes")
    public EditPart findObjectAtExcluding(
            org.eclipse.draw2d.geometry.Point pixel, Collection excluded, Conditional condition) {
        return board.thingsAt(Painter.toPage(pixel.x, pixel.y))
                .flatMap(key -> part(key).stream())
                .filter(part -> condition == null || condition.evaluate(part))
                .findFirst()
                .orElse(getContents());
    }

    @Override
    protected LightweightSystem createLightweightSystem() {
        return new LightweightSystem() {
            @Override
            public void paint(GC gc) {
                painting = gc;
                super.paint(gc);
                painting = null;
            }
        };
    }

    private void followSelection() {
        List<EditPart> wanted = board.session().selection().stream()
                .flatMap(key -> part(key).stream())
                .toList();
        if (!wanted.equals(getSelectedEditParts())) {
            following = true;
            setSelection(new StructuredSelection(wanted));
            following = false;
        }
        board.canvas().redraw();
    }
}
