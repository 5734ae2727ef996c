package org.mizan.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.mizan.statics.testing.Answer;
import org.mizan.statics.testing.Models;

/** Models that several tests vary. Lengths are in metres. */
final class Machines {
    static final double DENSITY = 8000;
    static final String STEEL = "strength:\n  material: {E: 200 GPa, yield: 300 MPa, density: 8000}\n";

    private Machines() {}

    /** With no load but inertia. */
    static String engine(double crank, double rod, String driver) {
        return Models.sliderCrank(crank, rod, 0, driver).replaceAll("(?s)loads:.*", "");
    }

    static String section(String link, String keys) {
        return "    " + link + ": {section: {shape: " + keys + "}}\n";
    }

    /** An example without the comment that it starts with. */
    static String text(String id) {
        String text = Answer.example(id);
        return text.substring(text.indexOf("mizan: 1"));
    }

    static String example(String id, String old, String replacement) {
        String text = text(id);
        assertTrue(text.contains(old), old);
        return text.replace(old, replacement);
    }

    static boolean holds(Answer answer) {
        return answer.holds();
    }

    static void assertClose(double expected, double actual, double share) {
        assertEquals(expected, actual, share * Math.abs(expected));
    }
}
