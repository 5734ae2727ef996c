package org.mizan.strength.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mizan.core.problem.ModelException.Kind.BAD_INPUT;
import static org.mizan.core.problem.ModelException.Kind.NO_SOLUTION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mizan.core.file.ModelFile;
import org.mizan.core.problem.ModelException;
import org.mizan.core.sheet.Block;

/** Sections, bars, shafts, columns, fasteners and the library, against closed forms and published tables. */
class PartsTest {

    private static Model section(String sizes) {
        return Model.of("section", "section: {" + sizes + "}\nforces: {shear: 1}");
    }

    @Test
    void simpleShapes() {
        section("shape: rectangle, width: 2, height: 6")
                .has("section.ix", 36)
                .has("section.polar", 40)
                .has("stresses.transverse_shear", 1.5 / 12);
        section("shape: square, side: 3").has("section.polar", 13.5);
        section("shape: circle, diameter: 2")
                .has("section.polar", Math.PI / 2)
                .has("stresses.transverse_shear", 4 / (3 * Math.PI));
        section("shape: tube, diameter: 4, bore: 2").has("section.ix", 15 * Math.PI / 4);
        section("shape: polygon, corners: [[0, 0], [0, 3], [4, 0]]")
                .has("section.ix", 3)
                .has("section.ixy", -2)
                .has("stresses.transverse_shear", 1.5 / 6);
        section("shape: polygon, corners: [[1e7, 1e7], [1e7, 10000003], [10000004, 1e7]]")
                .has("section.ix", 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shape: I, width: 6, height: 9, web: 1, flange: 2       | [0,0],[6,0],[6,2],[3.5,2],[3.5,7],[6,7],[6,9],[0,9],[0,7],[2.5,7],[2.5,2],[0,2]
            shape: T, width: 6, height: 9, web: 1, flange: 2       | [2.5,0],[3.5,0],[3.5,7],[6,7],[6,9],[0,9],[0,7],[2.5,7]
            shape: channel, width: 6, height: 9, web: 1, flange: 2 | [0,0],[6,0],[6,2],[1,2],[1,7],[6,7],[6,9],[0,9]
            shape: angle, width: 6, height: 9, thickness: 1        | [0,0],[6,0],[6,1],[1,1],[1,9],[0,9]
            shape: composite, parts: [{width: 6, height: 9, centre: [3, 4.5]}, {width: 5, height: 8, centre: [3.5, 5], hole: true}] | [0,0],[6,0],[6,1],[1,1],[1,9],[0,9]
            shape: composite, parts: [{width: 0.3, height: 0.3, centre: [0.15, 0.15]}, {width: 0.3, height: 0.1, centre: [0.15, 0.25], hole: true}] | [0,0],[0.3,0],[0.3,0.2],[0,0.2]
            """)
    void builtUpShapesAgreeWithTheirPolygons(String sizes, String corners) {
        Model built = section(sizes);
        Model polygon = section("shape: polygon, corners: [" + corners + "]");
        for (String key : "area ix iy ixy major minor top_modulus bottom_modulus centroid_x centroid_y".split(" ")) {
            built.has("section." + key, polygon.number("section." + key));
        }
        built.has("stresses.transverse_shear", polygon.number("stresses.transverse_shear"));
    }

    @Test
    void filletAgreesWithAQuarterCircleCutFromASquare() {
        String arc = IntStream.rangeClosed(0, 400)
                .mapToObj(i ->
                        "[" + (4 - 3 * Math.sin(Math.PI * i / 800)) + "," + (4 - 3 * Math.cos(Math.PI * i / 800)) + "]")
                .collect(Collectors.joining(","));
        Model polygon = section("shape: polygon, corners: [[0,0],[6,0],[6,1]," + arc + ",[1,9],[0,9]]");
        Model angle = section("shape: angle, width: 6, height: 9, thickness: 1, radius: 3");
        Stream.of("area", "ix", "iy", "ixy")
                .forEach(key -> angle.has("section." + key, polygon.number("section." + key), 1e-4));
    }

    /** Timoshenko and Goodier's table, and the catalogue figures of IPE 80. */
    @Test
    void publishedFigures() {
        section("shape: square, side: 1")
                .has("section.torsion_constant", 0.1406, 5e-5)
                .has("section.torsion_modulus", 0.208, 5e-4);
        section("shape: rectangle, width: 2, height: 1")
                .has("section.torsion_constant", 2 * 0.229, 1e-3)
                .has("section.torsion_modulus", 2 * 0.246, 1e-3);
        section("shape: standard, name: ipe80")
                .has("section.area", 7.64e-4, 5e-7)
                .has("section.ix", 80.1e-8, 5e-10)
                .has("section.iy", 8.49e-8, 5e-11);
    }

    @Test
    void skewSectionBendsAboutItsPrincipalAxes() throws IOException {
        double determinant = 2080.0 / 3 * 520 / 3 - 240 * 240;
        Model.example("section-z").has("stresses.greatest", 5e9 * (520.0 / 3 * 6 + 240) / determinant);
    }

    @Test
    void torsionNeverFallsBackOnThePolarMoment() {
        String shaft = "length: 1\nmaterial: {G: 1000}\n" + Model.CLAMP
                + "loads: {T: {at: 1, torque: 1}}\nlimits: {twist: 90}\nsection: ";
        Model.of("shaft", shaft + "{shape: I, width: 1, height: 1.2, web: 0.1, flange: 0.1}")
                .has("twist", 1 / (1000 * 3 * 0.001 / 3));
        Model.of("shaft", shaft + "{shape: box, width: 1.001, height: 2.001, wall: 0.001}")
                .has("twist", 6 / (1000 * 4 * 4 * 0.001), 1e-6);
        Model.refused(
                BAD_INPUT, "torsion constant", "shaft", shaft + "{shape: polygon, corners: [[0, 0], [1, 0], [0, 1]]}");
    }

    @Test
    void badSectionsAreRefused() {
        Model.refused(
                BAD_INPUT, "cross", "section", "section: {shape: polygon, corners: [[0, 0], [2, 1], [2, 0], [0, 2]]}");
        Model.refused(BAD_INPUT, "no area", "section", "section: {shape: polygon, corners: [[0, 0], [1, 1], [2, 2]]}");
        String two =
                "section: {shape: composite, parts: [{width: 2, height: 2}, {shape: circle, diameter: 1, centre: [0.8, 0], hole: %s}]}";
        Model.refused(BAD_INPUT, "not wholly inside", "section", two.formatted(true));
        Model.refused(BAD_INPUT, "overlaps", "section", two.formatted(false));
    }

    @Test
    void hangingBarStretchesUnderItsWeight() {
        Model.of(
                        "bar",
                        "length: 100\nmaterial: {E: 200 GPa, density: 8000}\nsection: {area: 1e-4}\ngravity: 10\nsupports: {A: {at: 0}}")
                .has("elongation", 8e4 * 1e4 / (2 * 200e9))
                .has("extremes.stress.max.value", 8e6)
                .isQuiet();
    }

    @Test
    void longBarInCompressionIsWarnedOf() {
        Model.of(
                        "bar",
                        "length: 1\nsection: {shape: square, side: 0.1}\nsupports: {A: {at: 0}}\nloads: {F: {at: 1, force: 1, direction: left}}")
                .warns("buckle");
    }

    @Test
    void powerBecomesTorqueAndMustBalance() {
        String shaft = "length: 1\nspeed: 300 rpm\nloads: {in: {at: 0, power: 10 kW}, out: {at: 1, %s}}";
        Model.of("shaft", shaft.formatted("torque: balance")).has("zones.0.torsion", -1000 / Math.PI);
        Model.refused(NO_SOLUTION, "torques add up", "shaft", shaft.formatted("power: -9 kW"));
    }

    /** The two planes have their peaks at the ends of a zone, but a ramp in each puts the resultant's inside. */
    @Test
    void resultantMomentPeaksBetweenThoseOfItsPlanes() {
        Model.of(
                        "shaft",
                        "length: 2\nsection: {shape: circle, diameter: 1}\n" + Model.SPAN
                                + "loads: {a: {intensity: 0, end_intensity: 8}, b: {intensity: 8, end_intensity: 0, plane: horizontal}}")
                .has("extremes.resultant_moment.max.value", 2 * Math.sqrt(2))
                .has("extremes.stress.max.at", 1)
                .has("critical.von_mises", 2 * Math.sqrt(2) * 32 / Math.PI);
    }

    @Test
    void columnsFollowJohnsonThenEuler() {
        String column =
                "length: %s\nends: fixed_free\nsection: {shape: rectangle, width: 0.02, height: 0.05}\nmaterial: {E: 200 GPa, yield: 300 MPa}\n";
        double slenderness = 0.4 / (0.02 / Math.sqrt(12));
        Model.of("column", column.formatted(0.2))
                .says("formula", "johnson")
                .has("critical_stress", 300e6 - Math.pow(300e6 * slenderness / (2 * Math.PI), 2) / 200e9);
        double rigidity = 200e9 * 0.05 * 8e-6 / 12;
        Model.of("column", column.formatted(1) + "load: find\nlimits: {safety_factor: 2}")
                .has("sizing.value", Math.PI * Math.PI * rigidity / 8);
        Model.of("column", column.formatted("find") + "load: 1 kN")
                .has("sizing.value", Math.PI / 2 * Math.sqrt(rigidity / 1000));
        Model.of("column", "length: 1\nsection: {I: 1}\nmaterial: {E: 1}").warns("unsafe");
    }

    @Test
    void thinCheeksGovernBearing() {
        Model.of(
                        "fastener",
                        "fastener: {kind: pin, diameter: 0.01, thickness: 0.02, outer_thickness: 0.004}\nforce: 800")
                .has("bearing_pressure", 1e7);
        Model.refused(
                BAD_INPUT,
                "thickness",
                "fastener",
                "fastener: {kind: pin, diameter: 0.01}\nforce: 800\nlimits: {bearing: 1 MPa}");
    }

    @Test
    void usersAddToTheLibrary(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("mine.yaml"), """
                materials:
                  oak: {E: 11 GPa, density: 700, source: Our own tests}
                sections:
                  big: {shape: square, side: 200, series: posts}
                  small: {shape: square, side: 50, series: posts}
                  middle: {shape: square, side: 100, series: posts}
                """);
        ModelFile file = ModelFile.parse(
                        "mizan: 1\ntype: beam\nlibrary: mine.yaml\nlength: 2\nmaterial: {name: Oak}\ngravity: 10\n"
                                + Model.SPAN
                                + "section: {shape: standard, series: posts, name: find}\nloads: {F: {at: 1, force: 2 kN}}\nlimits: {stress: 10 MPa}")
                .at(folder.resolve("model.mizan"));
        Model beam = Model.solve(file).says("sizing.value", "middle").has("reactions.A.force", 1070);
        assertTrue(beam.solution().blocks().stream()
                .anyMatch(block -> block instanceof Block.Paragraph text
                        && text.text().in(Locale.ENGLISH).contains("Our own tests")));
        Files.writeString(folder.resolve("mine.yaml"), "materials:\n  oak: {E: 11 kg}");
        assertTrue(assertThrows(ModelException.class, () -> Model.solve(file))
                .getMessage()
                .contains("mine.yaml, line 2"));
    }
}
