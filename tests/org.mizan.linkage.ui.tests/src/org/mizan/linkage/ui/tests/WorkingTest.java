package org.mizan.linkage.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mizan.core.units.Numbers;
import org.mizan.ui.internal.editor.Workspace;
import org.mizan.ui.internal.report.WorkingView;
import org.mizan.ui.internal.views.ResultsView;
import org.mizan.ui.testing.Robot;

/** The working in the IDE, and the dialog that prints it. */
class WorkingTest {
    @RegisterExtension
    final Ide ide = new Ide();

    @Test
    void theViewFollowsAnEditAndSaysWhenThereIsNoSolution() throws PartInitException {
        ide.open(Ide.caseText("linkage-fourbar-static"));
        WorkingView view = (WorkingView) Workspace.page().showView(WorkingView.ID);
        try {
            ide.robot().await("the working", () -> view.words().contains(torque(1)));
            assertTrue(view.words().contains("three-force member"), view.words());

            ide.session().select(List.of(List.of("loads", "P")));
            ide.setProperty("force", "240 lbf");
            ide.robot().await("the new working", () -> view.words().contains(torque(2)));

            ide.session().type(ide.session().text().replace("135 deg", "0 deg"), false);
            ide.robot().await("the reason", () -> view.words().contains("once the model can be solved"));
        } finally {
            Workspace.page().showView(ResultsView.ID);
        }
    }

    @Test
    void theDialogPrintsAWorksheetOfAllOpenModels(@TempDir Path folder) {
        ide.open(Ide.caseText("linkage-slider-crank-static"));
        ide.open(Ide.caseText("linkage-fourbar-static") + "report: {project: Statics 101, paper: letter}\n");
        Path report = folder.resolve("sheet.pdf");
        ide.willChoose(report);
        ReportDialogs.answer(ide, dialog -> {
            Ide.descendants(dialog)
                    .filter(Button.class::isInstance)
                    .map(Button.class::cast)
                    .forEach(button -> button.setSelection(button.getText().matches("(Worksheet|Put all 2).*")));
            Ide.descendants(dialog)
                    .filter(Text.class::isInstance)
                    .skip(1)
                    .findFirst()
                    .ifPresent(author -> ((Text) author).setText("Class B"));
        });
        ide.robot().await("the report", () -> Files.exists(report));
        String text = Robot.execute("pdftotext", report.toString(), "-").replace('\u00a0', ' ');
        assertTrue(
                List.of("Worksheet", "2 models", "Statics 101", "Class B").stream()
                        .allMatch(text::contains),
                text);
        assertFalse(text.contains(torque(1)), text);
        assertTrue(Robot.execute("pdfinfo", report.toString()).contains("612 x 792"));
    }

    private static String torque(double times) {
        return Numbers.format(times * Math.abs(ClosedForms.fourBarTorque(135)) / ClosedForms.POUND_INCH);
    }
}
