package org.mizan.strength.reading;

import org.mizan.core.input.Form;
import org.mizan.core.input.Input;
import org.mizan.core.input.Section;
import org.mizan.core.text.Messages;

/** The sign convention that diagrams and working are shown in. Results for programs keep to the standard one. */
public record Signs(boolean sagging, boolean clockwise) {

    public static final Signs STANDARD = new Signs(true, true);

    private static final Messages MESSAGES = Messages.of(Signs.class);
    private static final Input<String> MOMENT = Input.of(MESSAGES, "signs.moment", Form.choice("sagging", "hogging"))
            .orElse("sagging");
    private static final Input<String> SHEAR = Input.of(
                    MESSAGES, "signs.shear", Form.choice("clockwise", "counterclockwise"))
            .orElse("clockwise");

    static final Input<Section> INPUT =
            Input.of(MESSAGES, "signs", Form.group(MOMENT, SHEAR)).optional();

    static Signs of(Section file) {
        return file.find(INPUT)
                .map(signs -> new Signs("sagging".equals(signs.get(MOMENT)), "clockwise".equals(signs.get(SHEAR))))
                .orElse(STANDARD);
    }

    public int moment() {
        return sagging ? 1 : -1;
    }

    public int shear() {
        return clockwise ? 1 : -1;
    }
}
