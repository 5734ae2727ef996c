package org.mizan.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"ar", "fa"})
    void jsonAndCsvAreTheSameInEveryLanguage(String language) {
        Path file = example("four-bar");
        for (String form : List.of("--json", "--csv")) {
            assertEquals(
                    Run.of("solve", file, form).exits(0).out(),
                    Run.of("solve", file, form, "--lang", language).out());
            assertEquals(
                    Run.of("sweep", file, form, "--steps", 6).exits(0).out(),
                    Run.of("sweep", file, form, "--steps", 6, "--lang", language)
                            .out());
        }
    }

    @ParameterizedTest
    @CsvSource({"ar, عزم الانحناء, عارضة مفصلية", "fa, گشتاور خمشی, بار مثلثی"})
    void tablesAndTheTitleOfAnExampleAreTranslated(String language, String moment, String title) {
        String table = Run.of("--lang=" + language, "solve", example("beam-hinged"))
                .exits(0)
                .out();
        assertTrue(table.contains(moment) && table.contains(title) && table.contains("-14.00 kN·m"), table);
        assertFalse(table.matches("(?s).*[a-z]{4}.*"), table);
        assertTrue(Run.of("examples", "--lang", language).out().contains(title));
    }

    @Test
    void aTitleOfTheUsersOwnStaysAsTyped() throws IOException {
        Path file = example("beam-hinged");
        Files.writeString(file, Files.readString(file).replaceFirst("title: .*", "title: Beam"));
        assertTrue(Run.of("solve", file, "--lang", "ar").out().startsWith("Beam\n"));
    }

    @Test
    void aTerminalThatReordersTextKeepsTheColumnsInTheirOrder() {
        String row = Run.of("solve", example("beam-hinged"), "--lang", "ar")
                .out()
                .lines()
                .filter(line -> line.contains("-14.00 kN·m"))
                .findFirst()
                .orElseThrow();
        Bidi order = new Bidi(row, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        for (int i = row.indexOf("13.77"); i < row.length(); i++) {
            assertEquals(0, order.getLevelAt(i), row);
        }
    }

    @Test
    void aMessageStillStartsWithItsFileAndLine() throws IOException {
        Path file = Files.writeString(folder.resolve("a.mizan"), "mizan: 1\ntype: beam\nlength: 3 kg\n");
        Run run = Run.of("solve", file, "--lang", "fa").exits(2).says("یکای");
        assertTrue(run.err().startsWith(file + ":3: "), run.err());
    }

    @Test
    void helpAndMisuseAreTranslated() {
        assertTrue(Run.of("sweep", "--help", "--lang", "ar").exits(0).out().contains("عدد المواضع"));
        Run.of("solve", "--lang", "ar").exits(2).says("ينقص").says("FILE");
        Run.of("solve", "--jsn", "a.mizan", "--lang", "ar").exits(2).says("هل تقصد");
        Run.of("solve", "a.mizan", "--lang").exits(2).says("Missing: --lang en|ar|fa");
    }

    private Path example(String id) {
        Path file = folder.resolve(id + ".mizan");
        Run.of("new", id, file).exits(0);
        return file;
    }
}
