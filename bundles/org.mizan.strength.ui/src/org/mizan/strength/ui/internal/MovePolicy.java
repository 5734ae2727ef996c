package org.mizan.strength.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.mizan.core.file.ModelFile;
import org.mizan.strength.figure.Ruler;
import org.mizan.strength.member.Stability;
import org.mizan.ui.internal.base.Words;

/** What dragging a thing does. Its feedback is the changed model itself, solved as the pointer moves. */
final class MovePolicy extends AbstractEditPolicy {

    /** How near an end a spread load or a segment must be taken for only that end to move, in points. */
    private static final double GRIP = 10;

    private final Board board;
    private final List<String> key;

    /** A drag between two x on the page. */
    static final class Move extends Request {

        private final double from;
        private final double to;
        private final boolean fine;

        Move(double from, double to, boolean fine) {
            super(RequestConstants.REQ_MOVE);
            this.from = from;
            this.to = to;
            this.fine = fine;
        }
    }

    MovePolicy(Board board, List<String> key) {
        this.board = board;
        this.key = key;
    }

    /** The file with a thing one step along, as an arrow key asks. */
    static ModelFile nudged(Board board, List<String> key, int way, boolean fine) {
        Scene scene = board.committed();
        Stability.Part now = scene.things().get(key);
        double step = way * new Snapper(scene, board.ruler(), key, fine).step();
        return checked(
                board, key, shifted(now, now.from() + step, scene.member().length()));
    }

    @Override
    public void showSourceFeedback(Request request) {
        if (request instanceof Move move) {
            board.session().preview(Optional.of(moved(move)));
        }
    }

    @Override
    public void eraseSourceFeedback(Request request) {
        if (request instanceof Move) {
            board.session().preview(Optional.empty());
        }
    }

    @Override
    public Command getCommand(Request request) {
        return request instanceof Move move
                ? board.session()
                        .command(
                                Words.of(MovePolicy.class).get("move"),
                                moved(move).text())
                : null;
    }

    private ModelFile moved(Move move) {
        Scene scene = board.committed();
        Ruler ruler = board.ruler();
        Stability.Part now = scene.things().get(key);
        Snapper snapper = new Snapper(scene, ruler, key, move.fine);
        double left = ruler.x(now.from());
        double right = ruler.x(now.to());
        double from = snapper.snap(left + move.to - move.from);
        double grip = Math.min(GRIP, (right - left) / 3);
        if (right > left && Math.abs(move.from - left) < grip) {
            return checked(board, key, new Stability.Part(from, now.to()));
        }
        if (right > left && Math.abs(move.from - right) < grip) {
            return checked(board, key, new Stability.Part(now.from(), snapper.snap(right + move.to - move.from)));
        }
        return checked(board, key, shifted(now, from, ruler.length()));
    }

    private static Stability.Part shifted(Stability.Part now, double from, double length) {
        double span = now.to() - now.from();
        double start = Math.max(0, from);
        return start + span >= length
                ? new Stability.Part(length - span, length)
                : new Stability.Part(start, start + span);
    }

    /** A place that the file could not have, such as that of another support, is refused. */
    private static ModelFile checked(Board board, List<String> key, Stability.Part target) {
        return board.sceneOf(new Writing(board.committed()).move(key, target)).file();
    }
}
