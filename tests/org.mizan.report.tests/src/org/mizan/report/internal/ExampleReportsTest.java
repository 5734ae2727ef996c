package org.mizan.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mizan.core.engine.Catalog;
import org.mizan.core.engine.Document;
import org.mizan.core.engine.Example;
import org.mizan.core.engine.Solution;
import org.mizan.core.extension.Task;
import org.mizan.core.file.ModelFile;
import org.mizan.core.sheet.Block;

class ExampleReportsTest {

    @TempDir
    Path folder;

    static List<String> examples() {
        return Catalog.examples().stream().map(Example::id).toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void printsWithNoOverflowOrMissingLetter(String id) throws IOException {
        Solution solution = document(id).run(Task.SOLVE);
        Printed report = Printed.of(folder, solution);
        assertEquals(List.of(), report.complaints());
        assertFalse(report.text().contains("\uFFFD"));
        String page = report.firstPage().replace(" ", "");
        for (Block block : solution.blocks()) {
            if (block instanceof Block.Finding finding) {
                // Poppler joins a word that is broken after its hyphen.
                String words = finding.text().in(Locale.ENGLISH);
                assertTrue(page.replace("-", "").contains(words.replaceAll("[\\s\\u00A0-]", "")), words);
            }
        }
    }

    @Test
    void aSweepPrintsEveryTenthStep() throws IOException {
        Printed report = Printed.of(folder, document("slider-crank").run(Task.Sweep.of(360)));
        assertEquals(List.of(), report.complaints());
        assertTrue(report.text().contains("One step in 10 of the 360"));
    }

    private static Document document(String id) throws IOException {
        Example example = Catalog.examples().stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow();
        return Document.of(ModelFile.parse(example.text()));
    }
}
