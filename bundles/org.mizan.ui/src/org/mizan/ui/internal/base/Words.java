package org.mizan.ui.internal.base;

import java.util.Locale;
import org.mizan.core.problem.Location;
import org.mizan.core.problem.ModelException;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;

/** A package's messages, in the language of the IDE. */
public record Words(Messages messages) {
    public static Words of(Class<?> anchor) {
        return new Words(Messages.of(anchor));
    }

    /** The IDE's own words exist in English only, and one window should not mix languages. */
    public static Locale locale() {
        return Locale.ENGLISH;
    }

    public static String show(Text text) {
        return text.in(locale());
    }

    /** For labels, menus and buttons, where a single ampersand would mark a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** What a refused edit has to say. */
    public static String reason(ModelException refusal) {
        return show(refusal.problems().get(0).message());
    }

    public String get(String key, Object... arguments) {
        return show(messages.text(key, arguments));
    }

    /** A refusal to be thrown by an edit. */
    public ModelException refuse(String key, Object... arguments) {
        return ModelException.badInput(Location.FILE, messages.text(key, arguments));
    }
}
