package org.mizan.core.table;

import java.text.Bidi;
import org.mizan.core.text.Text;

/** Keeps a name in a right-to-left script from drawing the number after it into its own direction. */
public final class Isolation {

    private static final String RIGHT_TO_LEFT = "\u202B";
    private static final String END = "\u202C";
    private static final String LEFT_TO_RIGHT_MARK = "\u200E";

    private Isolation() {}

    /** The same text, with invisible marks round what the user typed, for a line that runs left to right. */
    public static Text of(Text text) {
        if (text instanceof Text.Message message) {
            return new Text.Message(
                    message.source(),
                    message.key(),
                    message.arguments().stream().map(Isolation::of).toList());
        }
        if (text instanceof Text.Joined joined) {
            return new Text.Joined(
                    joined.separator(),
                    joined.parts().stream().map(Isolation::of).toList());
        }
        return text instanceof Text.Literal literal ? Text.literal(marked(literal.value())) : text;
    }

    private static String marked(String typed) {
        if (!Bidi.requiresBidi(typed.toCharArray(), 0, typed.length())) {
            return typed;
        }
        boolean startsLeft = new Bidi(typed, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
        return LEFT_TO_RIGHT_MARK + (startsLeft ? typed : RIGHT_TO_LEFT + typed + END) + LEFT_TO_RIGHT_MARK;
    }
}
