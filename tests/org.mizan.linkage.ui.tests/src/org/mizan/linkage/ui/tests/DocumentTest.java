package org.mizan.linkage.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mizan.core.file.AtomicFile;
import org.mizan.core.geometry.Vec2;
import org.mizan.linkage.ui.internal.page.LinkagePage;
import org.mizan.ui.internal.editor.ModelInput;
import org.mizan.ui.internal.editor.Recovery;
import org.mizan.ui.internal.editor.Workspace;
import org.mizan.ui.internal.views.ProblemsView;
import org.osgi.framework.FrameworkUtil;

/** No work is lost: not on closing, not to a change on disk, not in a crash, and not while the model is unfinished. */
class DocumentTest {
    private static final String FOUR_BAR = Ide.caseText("linkage-fourbar-static");

    @RegisterExtension
    final Ide ide = new Ide();

    @TempDir
    Path folder;

    @Test
    void closingAsksAndCanBeCalledOff() throws IOException {
        Path file = openAndEdit();
        String edited = ide.session().text();
        ide.willAnswer("Cancel");
        ide.robot().press("ctrl+w");
        assertTrue(ide.awaitDialogs().contains("model.mizan"));
        assertEquals(edited, ide.session().text());

        ide.willAnswer("Save");
        ide.robot().press("ctrl+w");
        ide.awaitDialogs();
        ide.robot().await("the editor to close", () -> Workspace.activeEditor().isEmpty());
        assertEquals(edited, Ide.read(file));
        ide.menu("File", "Open Recent", "model.mizan");
        ide.settle();
        assertEquals(Optional.of(file), ide.session().path());
    }

    @Test
    void anEditorStaysOpenIfItsSaveIsCalledOff() {
        ide.open(FOUR_BAR);
        ide.robot().press("ctrl+f");
        ide.willChoose(null);
        ide.willAnswer("Save");
        ide.robot().press("ctrl+w");
        ide.awaitDialogs();
        assertTrue(ide.editor().isDirty());
    }

    @Test
    void aFailedSaveSaysWhyAndKeepsTheWork() {
        ide.open(FOUR_BAR);
        ide.robot().press("ctrl+f");
        ide.willChoose(folder.resolve("missing/model.mizan"));
        ide.willAnswer("OK");
        ide.robot().press("ctrl+s");
        assertTrue(ide.awaitDialogs().contains("could not be saved"));
        assertTrue(ide.editor().isDirty());
    }

    @Test
    void aChangeOnDiskIsReadAndCanBeUndone() throws IOException {
        Path file = Files.writeString(folder.resolve("model.mizan"), FOUR_BAR);
        ide.open(file);
        replace(file, FOUR_BAR.replace("135 deg", "90 deg"));
        ide.robot()
                .await("the change to be noticed", () -> !ide.editor().notice().isEmpty());
        assertEquals(ClosedForms.fourBarTorque(90), ide.effort(), 1e-9);
        assertFalse(ide.editor().isDirty());
        ide.robot().press("ctrl+z");
        assertEquals(FOUR_BAR, ide.session().text());
        assertTrue(ide.editor().isDirty());
    }

    @Test
    void aChangeOnDiskNeitherReplacesEditsNorIsOverwrittenUnasked() throws IOException {
        Path file = openAndEdit();
        String mine = ide.session().text();
        String theirs = FOUR_BAR + "# theirs\n";
        replace(file, theirs);
        ide.robot()
                .await("the change to be noticed", () -> ide.editor().notice().contains("unsaved edits"));
        assertEquals(mine, ide.session().text());
        ide.willAnswer("Cancel");
        ide.robot().press("ctrl+s");
        ide.awaitDialogs();
        assertEquals(theirs, Ide.read(file));

        Ide.button(ide.shell(), "Keep My Version").orElseThrow().notifyListeners(SWT.Selection, new Event());
        ide.robot().press("ctrl+s");
        assertEquals(mine, Ide.read(file));
    }

    @Test
    void unsavedWorkComesBackAfterACrashAndOnlyThen() throws IOException {
        Path file = openAndEdit();
        String edited = ide.session().text();
        Path root = Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath()
                .resolve("recovery");
        Recovery neighbour = new Recovery(root);
        assertEquals(List.of(), neighbour.adoptOrphans(), "an IDE that is running keeps its copies");
        neighbour.close();

        // Letting go of the lock with the editor still open leaves on disk what a crash would.
        Recovery.shared().close();
        List<ModelInput> found = Recovery.shared().adoptOrphans();
        assertEquals(1, found.size());
        ide.closeAll();
        Workspace.open(found.get(0));
        ide.settle();
        assertEquals(edited, ide.session().text());
        assertEquals(Optional.of(file), ide.session().path());
        assertTrue(ide.editor().isDirty());
        assertTrue(ide.editor().notice().contains("recovered"));

        ide.robot().press("ctrl+s");
        Recovery.shared().close();
        assertEquals(List.of(), Recovery.shared().adoptOrphans());
    }

    @Test
    void anUnfinishedModelDrawsSavesReopensAndSaysWhatIsMissing() {
        ide.open(FOUR_BAR);
        ide.choose("bar");
        ide.robot().click(ide.screen("B"));
        ide.robot().click(ide.spot(0.9, 0.3));
        ide.robot().press("Escape", "Escape", "Escape");
        Map<String, Vec2> drawn = ide.layout().points();
        Path file = folder.resolve("unfinished.mizan");
        ide.willChoose(file);
        ide.robot().press("ctrl+s");
        ide.closeAll();

        ide.open(file);
        assertEquals(drawn, ide.layout().points());
        Label problem = ide.view(ProblemsView.class, ProblemsView.ID).messages().get(0);
        assertTrue(problem.getText().contains("2 freedoms, 1 driver"), problem.getText());
        ide.robot().click(problem.toDisplay(10, 8));
        assertEquals(List.of(List.of("links", "bar")), ide.session().selection());
    }

    @Test
    void aFileThatIsNotYamlOpensAsTextAndIsDrawnOnceItIsMended() {
        ide.open(FOUR_BAR + "{");
        assertTrue(ide.editor().showsSource());
        assertEquals(1, ide.session().solver().problems().size());
        ide.robot().press("ctrl+End", "BackSpace", "F12");
        assertEquals(5, ide.layout().points().size());
        assertEquals(ClosedForms.fourBarTorque(135), ide.effort(), 1e-9);
    }

    @Test
    void aFileOfAnUnknownTypeOpensAndSaysSo() {
        ide.open("mizan: 1\ntype: windmill\n");
        assertTrue(ide.editor().showsSource());
        assertTrue(ide.headline().contains("windmill"), ide.headline());
    }

    @Test
    void theDrawingComesAndGoesAsTheTypeIsRetyped() {
        ide.open("mizan: 1\nlinks: {frame: {}}\ntype: linkag");
        ide.robot().press("ctrl+End");
        for (int round = 0; round < 2; round++) {
            ide.robot().type("e");
            assertTrue(LinkagePage.of(ide.editor()).isPresent());
            ide.robot().press("BackSpace");
            assertTrue(LinkagePage.of(ide.editor()).isEmpty());
        }
    }

    @Test
    void aMissingFileIsReportedInWords() {
        ide.willChoose(folder.resolve("nothing.mizan"));
        ide.willAnswer("OK");
        ide.robot().press("ctrl+o");
        assertTrue(ide.awaitDialogs().contains("nothing.mizan"));
        assertEquals(Optional.empty(), Workspace.activeEditor());
    }

    private Path openAndEdit() throws IOException {
        Path file = Files.writeString(folder.resolve("model.mizan"), FOUR_BAR);
        ide.open(file);
        ide.robot().press("ctrl+f");
        assertTrue(ide.editor().isDirty());
        return file;
    }

    private static void replace(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
