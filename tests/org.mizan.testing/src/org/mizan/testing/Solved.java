package org.mizan.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.mizan.core.engine.Catalog;
import org.mizan.core.engine.Document;
import org.mizan.core.engine.Solution;
import org.mizan.core.extension.ModelType;
import org.mizan.core.extension.Task;
import org.mizan.core.file.ModelFile;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.input.Input;
import org.mizan.core.problem.ModelException;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Block;
import org.mizan.core.units.UnitSystem;

/** A model that has been through the engine. Paths are result keys with dots between them. */
@SuppressWarnings("restriction")
public final class Solved {
    private final Solution solution;

    private Solved(String text, Task task) {
        solution = Document.of(ModelFile.parse(text)).run(task);
    }

    public static Solved of(String text) {
        return new Solved(text, Task.SOLVE);
    }

    public static Solved of(String text, Task task) {
        return new Solved(text, task);
    }

    /** The text of an installed example. */
    public static String example(String id) {
        try {
            return Catalog.examples().stream()
                    .filter(example -> example.id().equals(id))
                    .findFirst()
                    .orElseThrow()
                    .text();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Asserts that the model is refused in this way, with these words in the reason. */
    public static void assertRefused(ModelException.Kind kind, String words, String text) {
        ModelException refusal = assertThrows(ModelException.class, () -> of(text));
        assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
        assertEquals(kind, refusal.kind());
    }

    public static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }

    public static double number(Value.Group results, String path) {
        return ((Value.Amount) results.at(path.split("\\.")).orElseThrow(() -> new AssertionError(path))).si();
    }

    public Value value(String path) {
        return solution.results().at(path.split("\\.")).orElseThrow(() -> new AssertionError(path));
    }

    public double number(String path) {
        return number(solution.results(), path);
    }

    public Vec2 vector(String path) {
        return ((Value.Vector) value(path)).si();
    }

    public String word(String path) {
        return ((Value.Word) value(path)).code();
    }

    public List<Value.Group> steps() {
        List<Value.Group> rows = new ArrayList<>();
        ((Value.Rows) value("steps")).rows().forEach(rows::add);
        return rows;
    }

    public List<Block> blocks() {
        return solution.blocks();
    }

    public List<Boolean> checks() {
        return solution.checks().stream().map(Block.Check::holds).toList();
    }

    /** All of them in English, or the empty string. */
    public String warnings() {
        return solution.warnings().stream()
                .map(warning -> warning.message().in(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }

    public List<ModelType.Equivalent> equivalents() {
        return solution.document().equivalents();
    }

    List<Input<?>> inputs() {
        return solution.document().type().inputs();
    }

    UnitSystem units() {
        return solution.units();
    }
}
