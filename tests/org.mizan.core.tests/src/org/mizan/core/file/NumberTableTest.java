package org.mizan.core.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mizan.core.problem.ModelException;
import org.mizan.core.text.Text;
import org.mizan.core.units.Dimension;
import org.mizan.core.units.UnitSystem;

class NumberTableTest {

    @TempDir
    Path folder;

    private final List<Text> warnings = new ArrayList<>();

    private List<Double> forces(String text) throws IOException {
        return NumberTable.read(Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n')))
                .column(1, Dimension.FORCE, UnitSystem.SI, warnings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,F (kN)~0,1.5~1,1200",
                "\uFEFFRun 3~~x;F [kN]~0;1,5~;~1;1.200~",
                "x\tforce_kN~0\t1.5\t~1\t1 200",
                "\"x\",\"F (kN)\"~\"0\",\"1,5\"~\"1\",\"1200\"",
                "0,1.5 kN~1,1.2 MN",
                "sep=;~x;F kN~٠;١٫٥~١;١٢٠٠"
            })
    void readsTablesAsSpreadsheetsSaveThem(String text) throws IOException {
        assertEquals(List.of(1500.0, 1_200_000.0), forces(text));
        assertEquals(List.of(), warnings);
    }

    @Test
    void warnsWhenItHasToAssumeAUnit() throws IOException {
        assertEquals(List.of(2.0), forces("x,F~0,2"));
        assertTrue(warnings.get(0).in(Locale.ENGLISH).contains("read in N"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x;F (N)~0;1,200 | line 2", "x,F (mm)~0,1 | line 1", "x,F (N)~O,1~1, | line 3", "x,F | no rows"})
    void refusesWhatItCannotBeSureOf(String text, String place) {
        String message = assertThrows(ModelException.class, () -> forces(text)).getMessage();
        assertTrue(message.contains("t.csv") && message.contains(place), message);
    }
}
