package org.mizan.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mizan.core.engine.Catalog;
import org.mizan.core.engine.Example;

class ExamplesTest {

    @TempDir
    Path folder;

    static List<String> examples() {
        return Catalog.examples().stream().map(Example::id).toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void isListedAndSolves(String id) {
        assertTrue(Run.of("examples").exits(0).out().contains("\n  " + id + " "));
        Path file = folder.resolve("my model.mizan");
        Run.of("new", id, file).exits(0);
        assertTrue(Run.of("solve", file).exits(0).out().contains("───"));
        assertFalse(Run.of("solve", file, "--json").exits(0).results().isEmpty());
        assertEquals(2, Run.of("solve", file, "--csv").exits(0).out().lines().count());
    }

    @Test
    void newReplacesAFileOnlyWhenToldTo() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.mizan"), "my work");
        Run.of("new", "four-bar", file).exits(2).says("--force");
        assertEquals("my work", Files.readString(file));
        Run.of("new", "four-bar", file, "--force").exits(0);
        assertTrue(Files.readString(file).contains("type: linkage"));
    }
}
