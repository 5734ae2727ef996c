package org.mizan.core.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mizan.core.file.ModelFile;
import org.mizan.core.file.Node;
import org.mizan.core.problem.ModelException;

class EditsTest {
    private static final String BLOCK = """
            # heading
            mizan: 1
            links:
              # the ground
              frame: {points: {O: [0, 2 in]}}  # fixed
              crank:
                points:
                  O: [0, 0]
                  A:
                  - 6  # long
                  - 0
            org.example.other: {x: 1}
            # the end
            """;
    private static final String JSON = """
            {
              "mizan": 1,
              "links": {
                "frame": {"points": {"O": [0, 0]}}
              }
            }
            """;
    private static final String FLOW = """
            # heading
            near: {
              A: [1, 2],  # first
              B: [3, 4]  # second
            }
            loads:
            # the end
            """;

    private static String set(String text, String path, String typed) {
        return Edits.set(ModelFile.parse(text), List.of(path.split("/")), Literal.typed(typed))
                .text();
    }

    private static String remove(String text, String path) {
        return Edits.remove(ModelFile.parse(text), List.of(path.split("/"))).text();
    }

    @Test
    void settingAPairTouchesOnlyTheNumberThatDiffers() {
        assertEquals(BLOCK.replace("[0, 2 in]", "[5, 2 in]"), set(BLOCK, "links/frame/points/O", "[5, 2 in]"));
        assertEquals(BLOCK.replace("- 6 ", "- 7.5 "), set(BLOCK, "links/crank/points/A", "[7.5, 0]"));
    }

    @Test
    void settingWhatIsThereChangesNothing() {
        ModelFile file = ModelFile.parse(BLOCK);
        assertSame(file, Edits.set(file, List.of("mizan"), new Literal.Word("1")));
    }

    @Test
    void aNewKeyTakesTheStyleOfItsNeighbours() {
        assertEquals(BLOCK.replace("2 in]}", "2 in], P: [1, 1]}"), set(BLOCK, "links/frame/points/P", "[1, 1]"));
        assertEquals(BLOCK.replace("- 0\n", "- 0\n    mass: 2 kg\n"), set(BLOCK, "links/crank/mass", "2 kg"));
        assertEquals(FLOW.replace("4]  # second", "4],  # second\n  C: [5, 6]"), set(FLOW, "near/C", "[5, 6]"));
    }

    @Test
    void aNewSectionHasOneThingToALine() {
        String load = "loads:\n  P: {torque: 3 N·m}\n";
        assertEquals(BLOCK.replace("# the end", load + "# the end"), set(BLOCK, "loads/P/torque", "3 N·m"));
        assertEquals(load, set("loads:\n", "loads/P/torque", "3 N·m"));
        assertEquals(load, set("loads: {}\n", "loads/P/torque", "3 N·m"));
    }

    @Test
    void jsonStaysJson() {
        assertEquals(
                JSON.replace("0]}}\n", "0]}},\n    \"2\": {\"mass\": \"2 kg\", \"centre\": [1.5, \".5\"]}\n"),
                set(JSON, "links/2", "{mass: 2 kg, centre: [1.5, .5]}"));
        assertEquals("{\n  \"mizan\": 1\n}\n", remove(JSON, "links"));
    }

    @Test
    void windowsLineEndingsAreKept() {
        assertEquals("a: 1\r\nb: 2\r\n", set("a: 1\r\n", "b", "2"));
        assertEquals("b: 2\r\n", remove("a: 1\r\nb: 2\r\n", "a"));
    }

    @Test
    void removingTakesOnlyTheEntryAndItsOwnComment() {
        assertEquals(BLOCK.replaceAll("  frame.*\n", ""), remove(BLOCK, "links/frame"));
        assertEquals(FLOW.replace("  A: [1, 2],  # first\n", ""), remove(FLOW, "near/A"));
        assertEquals(FLOW.replace("],  # first\n  B: [3, 4]  # second", "]  # first"), remove(FLOW, "near/B"));
        assertEquals("a: {x: 1, z: 3}", remove("a: {x: 1, y: 2, z: 3}", "a/y"));
        assertEquals("b: 1\n", remove("a: {x: 1}\nb: 1\n", "a/x"));
    }

    @Test
    void fixedKeysMatchInAnyCaseAndNamesDoNot() {
        assertEquals("Links: {a: {Mass: 2}}", set("Links: {a: {Mass: 1}}", "links/a/mass", "2"));
        assertEquals("near: {a: 1, A: 2}", set("near: {a: 1}", "near/A", "2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"no", "2", "a: b", "x #y", "[1]", "a,b", "- a", "*p", "\"q\"", "a\\b", "ذراع", "😀", "a\nb"})
    void anyNameCanBeWrittenAndReadBack(String name) {
        for (String text : List.of(BLOCK, JSON)) {
            ModelFile file = Edits.rename(ModelFile.parse(text), List.of("links", "frame"), name);
            file = Edits.set(file, List.of("links", name, "note"), new Literal.Word(name));
            Node note = Edits.find(file, List.of("links", name, "note")).orElseThrow();
            assertEquals(name, ((Node.Scalar) note).text());
        }
    }

    @Test
    void aTakenOrEmptyNameIsRefused() {
        ModelFile file = ModelFile.parse(BLOCK);
        assertThrows(ModelException.class, () -> Edits.rename(file, List.of("links", "frame"), "crank"));
        assertThrows(ModelException.class, () -> Edits.rename(file, List.of("links", "frame"), " "));
    }

    @Test
    void aChangeThatAnAliasWouldSpreadIsRefused() {
        String text = "a: &p [1, 2]\nb: *p\n";
        assertThrows(ModelException.class, () -> set(text, "a", "[3, 2]"));
        assertThrows(ModelException.class, () -> set(text, "b", "[3, 2]"));
        assertEquals(text + "c: 1\n", set(text, "c", "1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {BLOCK, JSON, FLOW})
    void longRunsOfRandomEditsSucceedAndKeepTheOuterComments(String text) {
        Random random = new Random(7);
        List<String> values = List.of("1", "2 mm", "[1, 2]", "{k: v}", "{k: {m: [1, 2, 3]}}", "a: b", "");
        ModelFile file = ModelFile.parse(text);
        for (int step = 0; step < 600; step++) {
            List<String> path =
                    new ArrayList<>(List.of(List.of("links", "near", "loads").get(random.nextInt(3))));
            for (int depth = random.nextInt(3); depth >= 0; depth--) {
                List<String> keys = List.of("frame", "crank", "points", "A", "B", "O");
                path.add(keys.get(random.nextInt(keys.size())));
            }
            if (random.nextInt(3) == 0 && file.root().entries().size() > 1) {
                file = Edits.remove(file, path);
                assertTrue(Edits.find(file, path).isEmpty());
            } else {
                Literal value = Literal.typed(values.get(random.nextInt(values.size())));
                file = Edits.set(file, path, value);
                assertEquals(value, Literal.of(Edits.find(file, path).orElseThrow()));
            }
        }
        assertEquals(text.contains("# heading"), file.text().contains("# heading"));
        assertEquals(text.contains("# the end"), file.text().contains("# the end"));
    }
}
