package org.mizan.linkage.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mizan.core.engine.Catalog;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.units.Numbers;
import org.mizan.ui.internal.editor.Workspace;
import org.mizan.ui.internal.views.ResultsView;
import org.mizan.ui.internal.views.StartView;
import org.mizan.ui.testing.Robot;

/** Open a linkage, move it, see the torque follow, save it and print it. */
class MainJobTest {
    @RegisterExtension
    final Ide ide = new Ide();

    @Test
    void dragTheCrankSaveAndExportTheReport(@TempDir Path folder) throws IOException {
        String text = Ide.caseText("linkage-fourbar-static") + "# checked on Monday\n";
        Path file = Files.writeString(folder.resolve("four bar.mizan"), text);
        ide.open(file);
        assertTrue(ide.headline().matches("(?s).*185\\.0 lbf·in,? clockwise.*"), ide.headline());

        ide.robot().hold(ide.screen("A"), ide.screen(new Vec2(0, 6 * ClosedForms.INCH)), 1);
        double expected = ClosedForms.fourBarTorque(90);
        String shown = Numbers.format(Math.abs(expected) / ClosedForms.POUND_INCH) + " lbf·in";
        ResultsView results = (ResultsView) Workspace.page().findView(ResultsView.ID);
        ide.robot()
                .await("the torque to follow the drag", () -> results.headline().contains(shown));
        assertEquals(text, ide.session().text(), "a drag is not an edit until it ends");
        ide.robot().release(1);
        assertEquals(expected, ide.effort(), 1e-9);

        assertTrue(ide.editor().isDirty());
        ide.robot().press("ctrl+s");
        assertFalse(ide.editor().isDirty());
        assertEquals(
                text.replace("135 deg", "90 deg").replaceAll("near: .*", ""),
                Ide.read(file).replaceAll("near: .*", ""));

        Path report = folder.resolve("report.pdf");
        ide.willChoose(report);
        ReportDialogs.answer(ide, dialog -> {});
        ide.robot().await("the report", () -> ide.status().contains("report.pdf"));
        ide.awaitKeyboard();
        assertTrue(ide.board().canvas().isFocusControl());
        assertTrue(Robot.execute("pdftotext", report.toString(), "-")
                .replace('\u00a0', ' ')
                .contains(shown));
    }

    @Test
    void theMenusAreMizansOwn() {
        List<String> menus = Arrays.stream(ide.shell().getMenuBar().getItems())
                .map(Ide::label)
                .toList();
        assertEquals(List.of("File", "Edit", "View", "Motion", "Help"), menus);
    }

    @Test
    void aClickOnTheStartPageOpensACopyOfAnExample() throws IOException {
        StartView start = (StartView) Workspace.page().findView(StartView.ID);
        assertEquals(Catalog.examples().size(), start.cards().size());
        ide.robot().click(start.cards().get(0));
        ide.settle();
        assertEquals(Catalog.examples().get(0).text(), ide.session().text());
        assertEquals(Optional.empty(), ide.session().path());
    }

    @ParameterizedTest
    @CsvSource({
        "CSV, csv, drivers.input.effort",
        "SVG, svg, <svg",
        "PNG, png, PNG",
        "DXF, dxf, ENTITIES",
        "GIF, gif, GIF89a"
    })
    void theExportMenuWritesEachFormat(String entry, String ending, String mark, @TempDir Path folder)
            throws IOException {
        ide.open(Ide.caseText("linkage-slider-crank-static"));
        Path file = folder.resolve("out." + ending);
        ide.willChoose(file);
        ide.menu("File", "Export", entry);
        ide.robot().await("the export", () -> ide.status().contains(file.toString()));
        assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).contains(mark));
    }
}
