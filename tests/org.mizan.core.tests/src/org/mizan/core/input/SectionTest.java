package org.mizan.core.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.input.specimen.Specimen;
import org.mizan.core.text.Messages;
import org.mizan.core.units.Dimension;
import org.mizan.core.units.UnitSystem;

class SectionTest {

    private static final Messages MESSAGES = Messages.of(Specimen.class);
    private static final Input<Double> FORCE =
            Input.of(MESSAGES, "force", Form.positive(Dimension.FORCE)).optional();
    private static final Input<Vec2> VECTOR =
            Input.of(MESSAGES, "force", new Form.Pair(Dimension.FORCE)).optional();
    private static final Input<String> FIND =
            Input.of(MESSAGES, "force", Form.choice("find")).optional();
    private static final Input<Double> AT = Input.of(MESSAGES, "at", Form.amount(Dimension.LENGTH));
    private static final Input<Double> ANGLE =
            Input.of(MESSAGES, "angle", Form.amount(Dimension.ANGLE)).orElse("180");
    private static final Input<List<Form.Item<Section>>> LOADS =
            Input.of(MESSAGES, "loads", new Form.Named<>(Form.group(FORCE, VECTOR, FIND, AT, ANGLE)));

    private static Section file(String text) {
        return Section.parse(text, Optional.empty(), List.of()).as(List.of(LOADS), UnitSystem.MILLIMETRE);
    }

    private static List<String> errors(String text) {
        return file(text).errors().stream()
                .map(error -> error.location().line() + " " + error.withPath().in(Locale.ENGLISH))
                .toList();
    }

    @Test
    void readsValuesDefaultsAndTheFormThatFits() {
        List<Form.Item<Section>> loads =
                file("Loads:\n  no: {AT: 250, force: 2 kN}\n  2: {at: 1 m, force: [3, 4]}\n  N: {at: 0, force: Find}")
                        .get(LOADS);
        assertEquals(
                List.of("no", "2", "N"), loads.stream().map(Form.Item::name).toList());
        assertEquals(
                List.of(0.25, 2000.0, Math.PI),
                Stream.of(AT, FORCE, ANGLE).map(loads.get(0).value()::get).toList());
        assertEquals(Optional.empty(), loads.get(1).value().find(FORCE));
        assertEquals(new Vec2(3, 4), loads.get(1).value().get(VECTOR));
        assertTrue(loads.get(2).value().has(FIND));
    }

    @Test
    void gathersEveryErrorWithItsLineAndCure() {
        assertEquals(
                List.of(
                        "3 loads.P: \"froce\" is not a key that belongs here. Did you mean \"force\"?",
                        "4 loads.Q: \"at\" is missing. Add it. Where it acts.",
                        "5 loads.Q.force: -1 is too small. Give more than 0 N.",
                        "6 loads.R.at: The value is missing. Write a length.",
                        "7 loads.S: \"AT\" is already given on line 7. Remove one of the two."),
                errors("loads:\n  P:\n    froce: 1\n  Q:\n    force: -1\n  R: {at: }\n  S: {at: 1, AT: 2}"));
    }

    @Test
    void decimalCommaInsideBracesIsNeverReadAsTwoValues() {
        assertTrue(errors("loads: {P: {at: 1,5 m}}").get(0).contains("decimal point"));
        assertTrue(errors("loads: {P: {at: 1, force: [1,5, 2]}}").get(0).contains("has 3 values"));
    }

    @Test
    void sectionOfAMissingPlugInIsWarnedOfAndAnyOtherIsAnError() {
        Section file = file("loads:\ncom.example.wear: {life: 3 h}");
        assertEquals(List.of(), file.errors());
        assertTrue(file.warnings().get(0).message().in(Locale.ENGLISH).contains("com.example.wear"));
        assertEquals(1, errors("loads:\nwear: {life: 3 h}").size());
    }
}
