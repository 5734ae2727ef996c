package org.mizan.ui.internal.session;

import java.util.function.Consumer;
import org.eclipse.gef.commands.Command;

/** Every edit is one of these: the whole text before and after, so that undoing it cannot go wrong. */
final class TextCommand extends Command {
    private final Consumer<String> target;
    private final String before;
    private String after;

    TextCommand(String label, Consumer<String> target, String before, String after) {
        super(label);
        this.target = target;
        this.before = before;
        this.after = after;
    }

    /** Takes in one more keystroke, so that a word is undone as a whole. */
    void amend(String text) {
        after = text;
        execute();
    }

    @Override
    public boolean canExecute() {
        return !before.equals(after);
    }

    @Override
    public void execute() {
        target.accept(after);
    }

    @Override
    public void undo() {
        target.accept(before);
    }
}
