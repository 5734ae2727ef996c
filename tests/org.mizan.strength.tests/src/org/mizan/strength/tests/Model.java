package org.mizan.strength.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mizan.core.drawing.Box;
import org.mizan.core.engine.Catalog;
import org.mizan.core.engine.Document;
import org.mizan.core.engine.Solution;
import org.mizan.core.extension.Task;
import org.mizan.core.file.ModelFile;
import org.mizan.core.problem.ModelException;
import org.mizan.core.result.Value;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Expr.Symbol;

/** A solved model file, for asking results of by their paths. */
record Model(Solution solution) {

    static final String SPAN = "supports: {A: {type: pin, at: 0}, B: {type: roller, at: end}}\n";
    static final String CLAMP = "supports: {A: {type: fixed, at: 0}}\n";

    static Model of(String type, String body) {
        return solve(ModelFile.parse("mizan: 1\ntype: " + type + "\n" + body));
    }

    static Model example(String id) throws IOException {
        return solve(ModelFile.parse(Catalog.examples().stream()
                .filter(example -> example.id().equals(id))
                .findFirst()
                .orElseThrow()
                .text()));
    }

    /** The working is written too, so that every model in a test also tries that. */
    static Model solve(ModelFile file) {
        Solution solution = Document.of(file).run(Task.SOLVE);
        for (Block block : solution.blocks()) {
            if (block instanceof Block.Picture picture) {
                Box ink = picture.figure()
                        .draw(470, 300, solution.units(), Locale.ENGLISH)
                        .bounds();
                assertTrue(Double.isFinite(ink.width() + ink.height()));
            } else if (block instanceof Block.Paragraph paragraph) {
                assertFalse(paragraph.text().in(Locale.ENGLISH).isBlank());
            }
        }
        return new Model(solution);
    }

    static void refused(ModelException.Kind kind, String words, String type, String body) {
        ModelException fault = assertThrows(ModelException.class, () -> of(type, body));
        assertTrue(fault.getMessage().contains(words), fault.getMessage());
        assertEquals(kind, fault.kind());
        assertTrue(fault.problems().get(0).location().line() > 0, "it has no line");
    }

    Value value(String path) {
        Value found = solution.results();
        for (String key : path.split("\\.")) {
            found = found instanceof Value.Items items
                    ? items.items().get(Integer.parseInt(key))
                    : new Value.Group(Value.fieldsOf(found))
                            .at(key)
                            .orElseThrow(() -> new AssertionError("No " + path));
        }
        return found;
    }

    double number(String path) {
        return ((Value.Amount) value(path)).si();
    }

    Model has(String path, double expected) {
        return has(path, expected, 1e-9 * Math.abs(expected));
    }

    Model has(String path, double expected, double within) {
        assertEquals(expected, number(path), within, path);
        return this;
    }

    Model says(String path, String code) {
        assertEquals(code, ((Value.Word) value(path)).code());
        return this;
    }

    Model warns(String words) {
        assertTrue(
                solution.warnings().stream()
                        .anyMatch(
                                warning -> warning.message().in(Locale.ENGLISH).contains(words)),
                words);
        return this;
    }

    Model isQuiet() {
        assertEquals(
                List.of(),
                solution.warnings().stream()
                        .map(warning -> warning.message().in(Locale.ENGLISH))
                        .toList());
        return this;
    }

    /** The values of the steps for a symbol, in order. */
    List<Double> steps(String letter, String subscript) {
        return solution.blocks().stream()
                .flatMap(block -> block instanceof Block.Step step ? Stream.of(step.result()) : Stream.empty())
                .filter(symbol ->
                        symbol.letter().equals(letter) && symbol.subscript().equals(subscript))
                .map(Symbol::value)
                .toList();
    }
}
