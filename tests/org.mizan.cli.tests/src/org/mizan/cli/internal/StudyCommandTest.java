package org.mizan.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
    private static final String BEAM = """
            mizan: 1
            type: beam
            parameters:
              L: 2 m
              P: 1 kN
              a: L/4
            length: L
            section: {shape: rectangle, width: 30 mm, height: 100 mm}
            limits: {stress: 100 MPa}
            supports: {A: {type: pin, at: 0}, B: {type: roller, at: L}}
            loads: {F: {at: a, force: P}}
            """;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void write() throws IOException {
        file = Files.writeString(folder.resolve("beam.mizan"), BEAM);
    }

    private Run study(String options) {
        return Run.of(Stream.concat(Stream.of("study", file), Arrays.stream(options.split(" ")))
                .toArray());
    }

    @Test
    void setChangesAParameterAndWhatFollowsFromIt() throws IOException {
        JsonObject results = Run.of("solve", file, "--set", "P=100 lb", "--set", "L=4", "--json")
                .exits(0)
                .results();
        assertEquals(
                444.82216152605 * 0.75,
                results.getAsJsonObject("extremes")
                        .getAsJsonObject("moment")
                        .getAsJsonObject("max")
                        .get("value")
                        .getAsDouble(),
                1e-9);
        assertEquals(BEAM, Files.readString(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Q=1      | is not one of the file's parameters
            P=2 m    | a force is needed
            P=2      | needs its unit
            P        | has the wrong form
            L=4*a    | beam.mizan:4: parameters.L: The parameter depends on itself: L → a → L
            """)
    void aWrongSettingIsRefusedByEveryCommand(String setting, String words) {
        Run.of("solve", file, "--set", setting).exits(2).says(words);
        Run.of("sweep", file, "--set", setting).exits(2).says(words);
        Run.of("simulate", file, "--time", "1s", "--set", setting).exits(2).says(words);
        Run.of("study", file, "--set", setting).exits(2).says(words);
        Run.of("export", file, "-o", folder.resolve("a.svg"), "--set", setting)
                .exits(2)
                .says(words);
        Run.of("report", file, "-o", folder.resolve("a.pdf"), "--set", setting)
                .exits(2)
                .says(words);
    }

    @Test
    void aWordIsNotTakenForTheParameterOfItsName() throws IOException {
        Files.writeString(file, BEAM.replace("a: L/4", "end: L/4").replace("at: a", "at: end"));
        Run.of("solve", file).exits(2).says("beam.mizan:11:").says("is also a parameter");
    }

    @Test
    void everyFormatMarksDesignsThatFail() {
        String options = "--vary a=0.5m..2.5m --steps 4 --set P=12kN --show reactions.B.force";
        JsonArray designs = study(options + " --json").exits(0).results().getAsJsonArray("designs");
        assertEquals(
                List.of("ok", "check_fails", "ok", "ok", "no_solution"),
                designs.asList().stream()
                        .map(design -> design.getAsJsonObject().get("status").getAsString())
                        .toList());
        assertEquals(
                3000,
                designs.get(0)
                        .getAsJsonObject()
                        .getAsJsonObject("results")
                        .get("reactions.B.force")
                        .getAsDouble(),
                1e-9);
        List<String> csv = study(options + " --csv").exits(0).out().lines().toList();
        assertEquals("role,parameters.a (m),results.reactions.B.force (N),status,utilisation,message", csv.get(0));
        assertTrue(csv.get(5).startsWith("grid,2.5,,no_solution,,"), csv.get(5));
        String table = study(options).exits(0).out();
        assertTrue(table.contains("a check fails") && table.contains("With a = 2.500 m: loads.F.at"), table);
    }

    @Test
    void theExitCodeSaysWhetherTheGoalIsMet() throws IOException {
        Path chart = folder.resolve("chart.svg");
        JsonObject best = study("--vary P=1kN..20kN --maximise parameters.P --json --chart " + chart)
                .exits(0)
                .results()
                .getAsJsonObject("best");
        assertEquals(5000 / 0.375, best.getAsJsonObject("parameters").get("P").getAsDouble(), 1e-3);
        assertTrue(Files.readString(chart).contains("a check fails"));
        study("--vary P=15kN..20kN --maximise parameters.P").exits(1).says("every check holds");
        study("--vary P=1kN..20kN --seek reactions.B.force=4kN").exits(1).says("P = 16.00 kN");
        study("--vary P=1kN..20kN --seek reactions.B.force=6kN").exits(3).says("between 250.0 N and 5000 N");
    }

    @Test
    void optionsAmendTheStudyInTheFile() throws IOException {
        study("--steps 3").exits(2).says("has no study");
        Files.writeString(file, BEAM + "study: {vary: {P: {from: 1 kN, to: 2 kN}}, show: reactions.A.force}\n");
        assertEquals(
                4,
                study("--steps 3 --json")
                        .exits(0)
                        .results()
                        .getAsJsonArray("designs")
                        .size());
        assertTrue(study("--list").exits(0).out().contains("reactions.A.force = 750.0 N\n"));
        study("--vary P=1kN").exits(2).says("r=20mm..50mm");
    }
}
