package org.mizan.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built product's launcher hands arguments, the working folder, output and exit codes through untouched. */
class LauncherTest {
    @TempDir
    Path folder;

    private record Run(int exit, String out, String err) {}

    /** The arguments go through a script, so that they do not depend on the locale that the tests run in. */
    private Run mizan(String arguments) throws IOException {
        Path products = Path.of(System.getProperty("mizan.root"), "releng/org.mizan.product/target/products");
        Path launcher;
        try (Stream<Path> files = Files.walk(products)) {
            launcher = files.filter(file -> file.endsWith("mizan") && Files.isRegularFile(file))
                    .findFirst()
                    .orElseThrow();
        }
        Path script = Files.writeString(folder.resolve("run.sh"), "exec \"$1\" " + arguments + "\n");
        ProcessBuilder builder = new ProcessBuilder("bash", script.toString(), launcher.toString())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        builder.environment().put("LC_ALL", "C");
        int exit = builder.start().onExit().join().exitValue();
        return new Run(exit, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    @Test
    void theVersionIsAllThatIsPrinted() throws IOException {
        Run run = mizan("--version");
        assertEquals(new Run(0, run.out(), ""), run);
        assertTrue(run.out().matches("(?i)mizan \\d+\\.\\d+\\.\\d+\n"), run.out());
    }

    @Test
    void arabicSpacesAndDashesSurviveAnAsciiLocale() throws IOException {
        assertEquals(0, mizan("new slider-crank 'آلية منزلقة.mizan'").exit());
        Run sweep = mizan("sweep 'آلية منزلقة.mizan' --from -30deg --to 30deg --steps 2 --csv");
        assertEquals(0, sweep.exit(), sweep.err());
        assertTrue(sweep.out().lines().skip(1).findFirst().orElseThrow().startsWith("-30"), sweep.out());
        Run missing = mizan("solve 'مفقود.mizan'");
        assertEquals(2, missing.exit());
        assertTrue(missing.err().contains("مفقود.mizan"), missing.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"slove", "-data", "-console"})
    void anUnknownWordOrOneOfEquinoxsFlagsIsAUsageError(String word) throws IOException {
        Run run = mizan(word);
        assertEquals(2, run.exit());
        assertEquals("", run.out());
        assertTrue(run.err().contains(word), run.err());
    }
}
