package org.mizan.ui.internal.workbench;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.mizan.ui.internal.editor.Recovery;
import org.mizan.ui.internal.editor.Workspace;

/** Starts the workbench with the files asked for and any recovered work, and asks before it closes. */
final class MizanAdvisor extends WorkbenchAdvisor {
    private final List<Path> files;

    MizanAdvisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return files.isEmpty() ? Workspace.START_PERSPECTIVE : Workspace.MODEL_PERSPECTIVE;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new MizanWindow(configurer);
    }

    @Override
    public void postStartup() {
        Display.getCurrent().asyncExec(() -> {
            Recovery.shared().adoptOrphans().forEach(Workspace::open);
            files.forEach(Workspace::open);
            if (Workspace.page().getEditorReferences().length == 0) {
                Workspace.show(Workspace.START_PERSPECTIVE);
            }
        });
    }

    @Override
    public boolean preShutdown() {
        return Workspace.agreeToExit();
    }
}
